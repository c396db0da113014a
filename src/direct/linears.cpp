#include "direct/linears.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace bvasp::core {
namespace {

constexpr std::uint8_t in_risen = 1;
constexpr std::uint8_t in_touched = 2;

}  // namespace

IntegerId Linears::add_variable(Weight lower, Weight upper) {
    IntegerId const id = bounds_.add(lower, upper);
    is_watched_.push_back(false);
    limits_.resize(bounds_.views());
    arcs_.resize(bounds_.views());
    active_arcs_.resize(bounds_.views());
    readers_.resize(bounds_.views());
    marks_.resize(bounds_.views());
    return id;
}

void Linears::add_limit(View view, Limit limit) {
    limits_[view].insert(std::ranges::upper_bound(limits_[view], limit.value, {}, &Limit::value), limit);
    if (!limit.lit.constant()) triggers_.add(!limit.lit, {!view, 1 - limit.value});
    if (trail_.level() == 0) fresh_limits_.emplace_back(view, limit);
}

void Linears::add_literal(Lit lit, View view, Weight value) {
    add_limit(view, {value, lit, true});
    add_limit(!view, {1 - value, !lit, true});
}

bool Linears::has_literal(View view, Weight value) const {
    auto const first = std::ranges::lower_bound(limits_[view], value, {}, &Limit::value);
    auto const last = std::ranges::upper_bound(limits_[view], value, {}, &Limit::value);
    return std::any_of(first, last, [](Limit const& limit) { return limit.exact; });
}

void Linears::add_constraint(Lit condition, std::vector<Weighted<View>> terms, Weight bound) {
    if (trail_.is_false(condition)) return;
    if (terms.size() == 1 && terms[0].weight == 1) return add_limit(terms[0].item, {bound + 1, !condition, false});
    auto const id = static_cast<std::uint32_t>(constraints_.size());
    bool const is_arc = terms.size() == 2 && terms[0].weight == 1 && terms[1].weight == 1;
    constraints_.push_back({condition, bound, is_arc});
    terms_.push_back(terms);
    sum_count_ += is_arc ? 0 : 1;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        if (!is_arc) readers_[terms[i].item].push_back(id);
        if (is_arc && trail_.is_open(condition))
            arcs_[terms[i].item].push_back({terms[1 - i].item, condition, bound, id});
    }
    if (!is_arc || (terms[0].item.negated() && terms[1].item.negated())) unsafe_.push_back(id);
    if (trail_.is_open(condition)) guarded_.add(condition, id);
    fresh_constraints_.push_back(id);
    if (trail_.is_true(condition)) constraints_.back().condition = Lit::always();
}

void Linears::add_digit_sum(std::vector<Weighted<View>> terms, Weight total) {
    for (Weight const sign : {1, -1}) {
        auto const id = static_cast<std::uint32_t>(constraints_.size());
        constraints_.push_back(
            {.condition = Lit::always(), .bound = sign * total, .is_arc = false, .ties_digits = true});
        terms_.push_back(terms);
        fresh_constraints_.push_back(id);
        unsafe_.push_back(id);
        for (auto& [view, weight] : terms) readers_[std::exchange(view, !view)].push_back(id);
    }
}

Reason Linears::cause(Cause::Kind kind, std::uint32_t constraint, View view, Weight value) {
    causes_.push_back({kind, static_cast<std::uint32_t>(trail_.size()), bounds_.size(), constraint, view, value});
    return reason(causes_.size() - 1);
}

// The literals of a bound follow at once, so that later explanations can stop at them.
bool Linears::raise(View view, Weight value, Source source) {
    if (value <= bounds_.lower(view)) return true;
    auto const& limits = limits_[view];
    auto limit = std::ranges::upper_bound(limits, bounds_.lower(view), {}, &Limit::value);
    bounds_.raise(view, value, trail_.level(), source);
    trail_.ticks += 4;
    for (; limit != limits.end() && limit->value <= value; ++limit) {
        if (!trail_.is_true(limit->lit) && !trail_.imply(limit->lit, cause(Cause::Kind::bound, 0, view, limit->value)))
            return false;
    }
    if (value > bounds_.upper(view))
        return trail_.imply(Lit::never(), cause(Cause::Kind::crossing, 0, view, bounds_.upper(view) + 1));
    if ((marks_[view] & in_risen) == 0) risen_.push_back(view);
    if ((marks_[view] & in_touched) == 0) touched_.push_back(view);
    marks_[view] = in_risen | in_touched;
    return true;
}

bool Linears::raise_by(Lit lit, View view, Weight value) {
    return raise(view, value, {Source::Kind::literal, lit.code()}) && spread();
}

// Each new arc of a long chain moves all the upper bounds before it, which takes quadratic time and memory. The lower
// bounds alone decide whether arcs can hold, so an upper bound that has often moved may wait for a large step.
bool Linears::is_negligible(View view, Weight value) const {
    return view.negated() && std::ssize(bounds_.history(view)) >= tuning_.exact_bounds &&
           value - bounds_.lower(view) < bounds_.width(view) / tuning_.large_steps;
}

// From `last` back to the source, by the arcs that have raised each bound.
bool Linears::fail_on_cycle(View source, View last, std::uint32_t closing) {
    Reason const why = cause(Cause::Kind::cycle, 0);
    causes_.back().time = static_cast<std::uint32_t>(cycles_.size());
    cycles_.push_back(constraints_[closing].condition);
    for (View view = last; view != source;) {
        std::uint32_t const id = bounds_[bounds_.history(view).back()].source.number;
        cycles_.push_back(constraints_[id].condition);
        view = terms_[id][terms_[id][0].item == !view ? 1 : 0].item;
    }
    return trail_.imply(Lit::never(), why);
}

bool Linears::spread(std::optional<View> source) {
    for (std::size_t at = 0; at < risen_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        View const view = risen_[at];
        marks_[view] = in_touched;
        trail_.ticks += std::ssize(active_arcs_[view]);
        for (Arc const& arc : active_arcs_[view]) {
            Weight const value = bounds_.lower(view) - arc.bound;
            if (value <= bounds_.lower(!arc.other)) continue;
            if (source == !arc.other) return fail_on_cycle(*source, view, arc.constraint);
            if (is_negligible(!arc.other, value)) continue;
            if (!raise(!arc.other, value, {Source::Kind::constraint, arc.constraint})) return false;
        }
    }
    risen_.clear();
    return true;
}

void Linears::enqueue(std::uint32_t id) {
    if (!trail_.is_false(constraints_[id].condition) && !std::exchange(constraints_[id].queued, true))
        queue_.push_back(id);
}

bool Linears::switch_on(std::uint32_t id) {
    Constraint const& own = constraints_[id];
    if (!own.is_arc) enqueue(id);
    for (std::size_t i = 0; i < 2 && own.is_arc; ++i) {
        View const from = terms_[id][i].item;
        View const other = terms_[id][1 - i].item;
        active_arcs_[from].push_back({other, own.condition, own.bound, id});
        activations_.emplace_back(from, trail_.level());
        if (!raise(!other, bounds_.lower(from) - own.bound, {Source::Kind::constraint, id}) || !spread(from))
            return false;
    }
    return true;
}

// New constraints come at level 0, and are never undone. Only the limit of a first decision is taken at level 1.
bool Linears::take_fresh() {
    for (auto const& [view, limit] : std::exchange(fresh_limits_, {})) {
        if (limit.value <= bounds_.lower(view) &&
            !trail_.imply(limit.lit, cause(Cause::Kind::bound, 0, view, limit.value)))
            return false;
        if (trail_.is_false(limit.lit) && !raise_by(!limit.lit, !view, 1 - limit.value)) return false;
        if (trail_.level() == 0) bounds_.forget_steps();
    }
    return std::ranges::all_of(std::exchange(fresh_constraints_, {}), [&](std::uint32_t id) {
        bounds_.forget_steps();
        if (constraints_[id].condition == Lit::always()) return switch_on(id);
        enqueue(id);
        return true;
    });
}

void Linears::look_around(View view) {
    marks_[view] = 0;
    if (is_watched_[view.id()]) changes_.push_back(view.id());
    Weight const lower = bounds_.lower(view);
    trail_.ticks += std::ssize(arcs_[view]) / 2 + std::ssize(readers_[view]);
    for (Arc const& arc : arcs_[view]) {
        if (trail_.is_open(arc.condition) && lower + bounds_.lower(arc.other) > arc.bound)
            trail_.assign(!arc.condition, cause(Cause::Kind::violation, arc.constraint));
    }
    for (std::uint32_t const id : readers_[view]) enqueue(id);
}

bool Linears::revise(std::uint32_t id) {
    constraints_[id].queued = false;
    Constraint const own = constraints_[id];
    auto const is_true = [&](Lit lit) { return trail_.is_true(lit); };
    if (trail_.is_false(own.condition) || (own.premises != 0 && !std::ranges::all_of(premises_[own.premises], is_true)))
        return true;
    Weight const slack = slack_of(terms_[id], own.bound);
    trail_.ticks += 2 + std::ssize(terms_[id]);
    if (slack < 0) {
        if (is_true(own.condition) && !own.ties_digits) derive_from_conflict(id);
        return trail_.imply(!own.condition, cause(Cause::Kind::violation, id));
    }
    if (own.is_arc || !is_true(own.condition) || (!may_push() && !own.ties_digits)) return true;
    std::optional<View> widest;
    for (auto const [view, weight] : terms_[id]) {
        if (weight * bounds_.width(view) <= slack) continue;
        --pushes_left_;
        if (!raise(!view, -bounds_.lower(view) - slack / weight, {Source::Kind::constraint, id})) return false;
        if (!widest || bounds_.width(view) > bounds_.width(*widest)) widest = !view;
    }
    if (widest && !own.ties_digits) count_push(id, *widest);
    return spread();
}

// It looks for a cycle after so many pushes, and again whenever they have doubled.
void Linears::count_push(std::uint32_t id, View view) {
    Constraint& own = constraints_[id];
    own.pushes = std::exchange(own.round, round_) == round_ ? own.pushes + 1 : 1;
    auto const creeping = static_cast<std::uint64_t>(tuning_.creeping);
    if (own.pushes % creeping == 0 && std::has_single_bit(own.pushes / creeping)) derive_from_cycle(id, view);
}

void Linears::begin_round() {
    pushes_left_ = tuning_.pushes + 4 * std::ssize(constraints_);
    ++round_;
    auto const views = static_cast<std::int64_t>(bounds_.views());
    if (on_long_trail_ && std::cmp_greater(bounds_.size(), tuning_.long_trail + tuning_.long_trail_per_bound * views))
        std::exchange(on_long_trail_, nullptr)();
}

std::uint32_t Linears::record(std::optional<Bound> bound, Lit lit, Premises const& premises) {
    inferences_.push_back({trail_.level(), bound, lit});
    inferred_from_lits_.push_back(premises.lits);
    inferred_from_bounds_.push_back(premises.bounds);
    return static_cast<std::uint32_t>(inferences_.size() - 1);
}

bool Linears::infer(Bound bound, Premises const& premises) {
    if (bound.weight <= bounds_.lower(bound.item)) return true;
    --pushes_left_;
    return raise(bound.item, bound.weight, {Source::Kind::inference, record(bound, {}, premises)}) && spread();
}

bool Linears::infer(Lit lit, Premises const& premises) {
    return trail_.is_true(lit) || trail_.imply(lit, cause(Cause::Kind::inference, record(std::nullopt, lit, premises)));
}

bool Linears::propagate() {
    if (!fresh_limits_.empty() || !fresh_constraints_.empty()) {
        begin_round();
        if (!take_fresh()) return false;
    }
    if (std::exchange(pushing_level_, trail_.level()) != trail_.level()) begin_round();
    for (std::size_t const end = trail_.size(); read_ < end; ++read_) {
        Lit const lit = trail_[read_];
        for (auto const [view, value] : triggers_[lit]) {
            if (!raise_by(lit, view, value)) return false;
        }
        if (!std::ranges::all_of(guarded_[lit], [&](std::uint32_t id) { return switch_on(id); })) return false;
    }
    // New literals go to the clauses first.
    while (read_ == trail_.size() && (!touched_.empty() || !queue_.empty() || !derived_.empty())) {
        for (; !derived_.empty(); derived_.pop_back()) {
            if (!std::exchange(constraints_[derived_.back()].queued, true)) queue_.push_front(derived_.back());
        }
        for (View const view : touched_) look_around(view);
        touched_.clear();
        if (queue_.empty()) break;
        std::uint32_t const id = queue_.front();
        queue_.pop_front();
        if (!revise(id)) return false;
    }
    if (trail_.level() == 0 && read_ == trail_.size()) bounds_.forget_steps();
    return true;
}

void Linears::undo() {
    read_ = std::min(read_, trail_.size());
    bounds_.back_to(trail_.level());
    for (; !activations_.empty() && activations_.back().second > trail_.level(); activations_.pop_back())
        active_arcs_[activations_.back().first].pop_back();
    while (!causes_.empty() && causes_.back().place >= trail_.size()) causes_.pop_back();
    for (View const view : touched_) marks_[view] = 0;
    for (std::uint32_t const id : queue_) constraints_[id].queued = false;
    while (!inferences_.empty() && inferences_.back().level > trail_.level()) inferences_.pop_back();
    inferred_from_lits_.truncate(inferences_.size());
    inferred_from_bounds_.truncate(inferences_.size());
    changes_.clear();
    touched_.clear();
    risen_.clear();
    queue_.clear();
    cycles_.clear();
    pushing_level_ = Trail::most_levels;
}

// Of the variables that a violated constraint would like higher, the one with the fewest values.
std::optional<View> Linears::unsettled() {
    for (std::size_t count = 0; count < unsafe_.size(); ++count, ++next_unsafe_) {
        std::uint32_t const id = unsafe_[next_unsafe_ %= unsafe_.size()];
        if (!trail_.is_true(constraints_[id].condition)) continue;
        Weight total = 0;
        std::optional<View> narrowest;
        auto const width = [&](View view) { return bounds_.width(view); };
        for (auto const [view, weight] : terms_[id]) {
            total += weight * (view.negated() ? bounds_.upper(view) : bounds_.lower(view));
            if (view.negated() && width(view) > 0 && (!narrowest || width(view) < width(*narrowest))) narrowest = !view;
        }
        trail_.ticks += std::ssize(terms_[id]);
        if (total > constraints_[id].bound) return narrowest;
    }
    return std::nullopt;
}

}  // namespace bvasp::core
