#include "direct/order.hpp"

#include <algorithm>
#include <span>

namespace bvasp::core {
namespace {

constexpr double largest_increment = 1e100;
constexpr int random_tries = 8;
constexpr std::size_t queued_per_pop = 4;  // Merging so many variables takes as long as one pop from the heap.

}  // namespace

void Order::grow(std::size_t count) {
    while (states_.size() < count) queue_.push_back(states_.append({0, static_cast<std::uint32_t>(queue_.size())}));
    if (!guidance_.empty()) guidance_.resize(count);
}

void Order::shuffle(std::uint32_t seed) {
    random_.seed(seed);
    std::shuffle(queue_.begin(), queue_.end(), random_);
    std::ranges::stable_sort(queue_, std::greater(), [&](Var var) { return states_[var].score; });
    number_queue();
}

void Order::number_queue() {
    cursor_ = 0;
    for (std::uint32_t place = 0; place < queue_.size(); ++place) {
        if (State& state = states_[queue_[place]]; state.is_queued) state.place = place;
    }
}

// Variables with a heuristic's level stay in the heap.
void Order::resort() {
    auto const is_higher = [&](Var one, Var other) { return score(one) > score(other); };
    auto const moved =
        std::stable_partition(queue_.begin(), queue_.end(), [&](Var var) { return states_[var].is_queued; });
    std::stable_sort(moved, queue_.end(), is_higher);
    for (Var const var : std::span(moved, queue_.end())) states_[var].is_queued = guidance(var).level == 0;
    for (Var const var : std::exchange(heap_, {})) {
        if (!states_[var].is_queued) insert(var);
    }
    std::inplace_merge(queue_.begin(), moved, queue_.end(), is_higher);
    queued_score_ = score(queue_[0]);
    unqueued_ = pops_ = 0;
    number_queue();
}

void Order::unqueue(State& state) {
    if (!state.is_queued) return;
    state.is_queued = false;
    state.place = outside;
    ++unqueued_;
}

void Order::randomize(bool signs, double share) {
    random_signs_ = signs;
    random_share_ = share;
}

// A guided variable lives in the heap.
void Order::guide(Var var, Guidance guidance) {
    guidance_.resize(states_.size());
    guidance_[var] = guidance;
    add_score(var, 0);
}

void Order::add_score(Var var, double conflicts) {
    State& state = states_[var];
    unqueue(state);
    state.score = std::max(state.score + conflicts * increment_, 1 / largest_increment);
    if (state.place == outside) return insert(var);
    rise(var);
    sink(var, state.place);
}

Lit Order::with_sign(Var var, Signs signs) {
    State const& state = states_[var];
    if (std::int32_t const sign = guidance(var).sign; sign != 0) return Lit(var, sign < 0);
    if (state.preferred != 0) return Lit(var, state.preferred < 0);
    if (state.saved != 0) return Lit(var, state.saved < 0);
    if (random_signs_) return Lit(var, random_() % 2 == 0);
    if (signs == Signs::learnt && state.balance != 0) return Lit(var, state.balance < 0);
    return Lit(var, (state.initial < 0) != ((signs == Signs::inverted) != inverted_));
}

std::optional<Var> Order::first_in_queue() {
    for (; cursor_ < queue_.size(); ++cursor_) {
        if (trail_.is_open(Lit(queue_[cursor_])) && states_[queue_[cursor_]].is_queued) return queue_[cursor_];
    }
    return std::nullopt;
}

std::optional<Lit> Order::next(Signs signs) {
    if (trail_.size() + 1 == trail_.variables()) return std::nullopt;  // This saves emptying the heap.
    std::size_t const price_of_sorting = unqueued_ + queue_.size() / queued_per_pop;
    if (tuning_.resort > 0 && pops_ > static_cast<std::size_t>(tuning_.resort) * price_of_sorting) resort();
    while (!heap_.empty() && !trail_.is_open(Lit(heap_[0]))) pop();
    std::int32_t const level = heap_.empty() ? -1 : guidance(heap_[0]).level;
    if (random_share_ > 0 && level <= 0) {
        if (auto const var = random_variable()) return with_sign(*var, signs);
    }
    if (level > 0 || (level == 0 && score(heap_[0]) >= queued_score_)) return with_sign(heap_[0], signs);
    std::optional<Var> best = first_in_queue();
    if (!heap_.empty() && (!best || !precedes(*best, heap_[0]))) best = heap_[0];
    return best ? std::optional(with_sign(*best, signs)) : std::nullopt;
}

std::optional<Var> Order::random_variable() {
    if (static_cast<double>(random_()) >= random_share_ * static_cast<double>(std::mt19937::max())) return std::nullopt;
    for (int tries = 0; tries < random_tries; ++tries) {
        Var const var = queue_[random_() % queue_.size()];
        if (trail_.is_open(Lit(var)) && guidance(var).level == 0) return var;
    }
    return std::nullopt;
}

// The literal has a value, so if it is not in the heap, release() will put it there.
void Order::bump(Lit lit) {
    State& state = states_[lit.id()];
    unqueue(state);
    state.score += guidance_.empty() ? increment_ : increment_ * std::max(guidance_[lit.id()].factor, 0);
    if (state.place != outside) rise(lit.id());
}

void Order::decay() {
    increment_ *= 100.0 / static_cast<double>(tuning_.decay);
    if (increment_ < largest_increment) return;
    increment_ /= largest_increment;
    queued_score_ /= largest_increment;
    for (State& state : states_) {
        if (state.score > 0) state.score = std::max(state.score / largest_increment, 1 / largest_increment);
    }
}

void Order::insert(Var var) {
    states_[var].place = static_cast<std::uint32_t>(heap_.size());
    heap_.push_back(var);
    rise(var);
}

void Order::rise(Var var) {
    std::uint32_t place = states_[var].place;
    for (; place > 0 && precedes(var, heap_[(place - 1) / 2]); place = (place - 1) / 2)
        states_[heap_[place] = heap_[(place - 1) / 2]].place = place;
    states_[heap_[place] = var].place = place;
}

void Order::sink(Var var, std::uint32_t place) {
    for (std::uint32_t child = 2 * place + 1; child < heap_.size(); child = 2 * place + 1) {
        if (child + 1 < heap_.size() && precedes(heap_[child + 1], heap_[child])) ++child;
        if (!precedes(heap_[child], var)) break;
        states_[heap_[place] = heap_[child]].place = place;
        place = child;
    }
    states_[heap_[place] = var].place = place;
}

void Order::pop() {
    ++pops_;
    states_[heap_[0]].place = outside;
    Var const last = heap_.back();
    heap_.pop_back();
    if (!heap_.empty()) sink(last, 0);
}

}  // namespace bvasp::core
