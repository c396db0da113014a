#include "direct/order.hpp"

#include <algorithm>
#include <random>

namespace bvasp::core {
namespace {

constexpr double largest_increment = 1e100;

}  // namespace

void Order::grow(std::size_t count) {
    while (states_.size() < count) fixed_.push_back(states_.append({0, static_cast<std::uint32_t>(fixed_.size())}));
}

void Order::shuffle(std::uint32_t seed) {
    std::shuffle(fixed_.begin(), fixed_.end(), std::mt19937(seed));
    cursor_ = 0;
    for (std::uint32_t place = 0; place < fixed_.size(); ++place) {
        if (states_[fixed_[place]].score == 0) states_[fixed_[place]].place = place;
    }
}

Lit Order::with_sign(Var var, Signs signs) const {
    State const& state = states_[var];
    if (state.preferred != 0) return Lit(var, state.preferred < 0);
    if (state.saved != 0) return Lit(var, state.saved < 0);
    if (signs == Signs::learnt && state.balance != 0) return Lit(var, state.balance < 0);
    return Lit(var, (state.initial < 0) != ((signs == Signs::inverted) != inverted_));
}

std::optional<Lit> Order::next(Signs signs) {
    if (trail_.size() + 1 == trail_.variables()) return std::nullopt;  // This saves emptying the heap.
    for (; led_ < leading_.size(); ++led_) {
        if (trail_.is_open(leading_[led_])) return leading_[led_];
    }
    for (; !heap_.empty(); pop()) {
        if (trail_.is_open(Lit(heap_[0]))) return with_sign(heap_[0], signs);
    }
    for (; cursor_ < fixed_.size(); ++cursor_) {
        if (trail_.is_open(Lit(fixed_[cursor_]))) return with_sign(fixed_[cursor_], signs);
    }
    return std::nullopt;
}

// The literal has a value, so if it is not in the heap, release() will put it there.
void Order::bump(Lit lit) {
    State& state = states_[lit.id()];
    if (state.score == 0) state.place = outside;
    state.score += increment_;
    if (state.place != outside) rise(lit.id());
}

void Order::decay() {
    increment_ *= 100.0 / static_cast<double>(std::clamp<std::int64_t>(tuning_.decay, 50, 100));
    if (increment_ < largest_increment) return;
    increment_ /= largest_increment;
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
    double const score = states_[var].score;
    std::uint32_t place = states_[var].place;
    for (; place > 0 && states_[heap_[(place - 1) / 2]].score < score; place = (place - 1) / 2)
        states_[heap_[place] = heap_[(place - 1) / 2]].place = place;
    states_[heap_[place] = var].place = place;
}

void Order::pop() {
    states_[heap_[0]].place = outside;
    Var const last = heap_.back();
    heap_.pop_back();
    if (heap_.empty()) return;
    double const score = states_[last].score;
    std::uint32_t place = 0;
    for (std::uint32_t child = 1; child < heap_.size(); child = 2 * place + 1) {
        if (child + 1 < heap_.size() && states_[heap_[child + 1]].score > states_[heap_[child]].score) ++child;
        if (states_[heap_[child]].score <= score) break;
        states_[heap_[place] = heap_[child]].place = place;
        place = child;
    }
    states_[heap_[place] = last].place = place;
}

}  // namespace bvasp::core
