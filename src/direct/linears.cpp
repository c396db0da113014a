#include "direct/linears.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

constexpr std::uint8_t in_risen = 1;
constexpr std::uint8_t in_touched = 2;
// Long constraints can push each other's bounds by one for ever. Beyond this, splitting takes over.
constexpr std::int64_t pushes_between_decisions = 20'000;

}  // namespace

void Linears::add_variable(Weight lower, Weight upper) {
    bounds_.add(lower, upper);
    limits_.resize(bounds_.views());
    arcs_.resize(bounds_.views());
    active_arcs_.resize(bounds_.views());
    readers_.resize(bounds_.views());
    marks_.resize(bounds_.views());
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

Reason Linears::cause(Cause::Kind kind, std::uint32_t constraint, View view, Weight value) {
    causes_.push_back({kind, static_cast<std::uint32_t>(trail_.size()), bounds_.size(), constraint, view, value});
    return reason(causes_.size() - 1);
}

// The literals of a bound follow at once, so that later explanations can stop at them.
bool Linears::raise(View view, Weight value, std::uint32_t constraint, Lit lit) {
    if (value <= bounds_.lower(view)) return true;
    auto const& limits = limits_[view];
    auto limit = std::ranges::upper_bound(limits, bounds_.lower(view), {}, &Limit::value);
    bounds_.raise(view, value, trail_.level(), constraint, lit);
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

// From `last` back to the source, by the arcs that have raised each bound.
bool Linears::fail_on_cycle(View source, View last, std::uint32_t closing) {
    Reason const why = cause(Cause::Kind::cycle, 0);
    causes_.back().time = static_cast<std::uint32_t>(cycles_.size());
    cycles_.push_back(constraints_[closing].condition);
    for (View view = last; view != source;) {
        std::uint32_t const id = bounds_[bounds_.latest(view)].constraint;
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
            if (!raise(!arc.other, value, arc.constraint)) return false;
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
        if (!raise(!other, bounds_.lower(from) - own.bound, id) || !spread(from)) return false;
    }
    return true;
}

// This is at level 0, and is never undone.
bool Linears::take_fresh() {
    for (auto const& [view, limit] : std::exchange(fresh_limits_, {})) {
        if (limit.value <= bounds_.lower(view) &&
            !trail_.imply(limit.lit, cause(Cause::Kind::bound, 0, view, limit.value)))
            return false;
        if (trail_.is_false(limit.lit) &&
            (!raise(!view, 1 - limit.value, IntegerBounds::no_constraint, !limit.lit) || !spread()))
            return false;
    }
    return std::ranges::all_of(std::exchange(fresh_constraints_, {}), [&](std::uint32_t id) {
        if (constraints_[id].condition == Lit::always()) return switch_on(id);
        enqueue(id);
        return true;
    });
}

void Linears::look_around(View view) {
    marks_[view] = 0;
    Weight const lower = bounds_.lower(view);
    trail_.ticks += std::ssize(arcs_[view]) / 2 + std::ssize(readers_[view]);
    for (Arc const& arc : arcs_[view]) {
        if (trail_.is_open(arc.condition) && lower + bounds_.lower(arc.other) > arc.bound)
            trail_.assign(!arc.condition, cause(Cause::Kind::violation, arc.constraint));
    }
    for (std::uint32_t const id : readers_[view]) enqueue(id);
}

bool Linears::revise(std::uint32_t id) {
    Constraint& own = constraints_[id];
    own.queued = false;
    if (trail_.is_false(own.condition)) return true;
    Weight slack = own.bound;
    for (auto const [view, weight] : terms_[id]) slack -= weight * bounds_.lower(view);
    trail_.ticks += 2 + std::ssize(terms_[id]);
    if (slack < 0) return trail_.imply(!own.condition, cause(Cause::Kind::violation, id));
    if (own.is_arc || !trail_.is_true(own.condition) || pushes_left_ <= 0) return true;
    for (auto const [view, weight] : terms_[id]) {
        if (weight * (bounds_.upper(view) - bounds_.lower(view)) <= slack) continue;
        --pushes_left_;
        if (!raise(!view, -bounds_.lower(view) - slack / weight, id)) return false;
    }
    return spread();
}

bool Linears::propagate() {
    if ((!fresh_limits_.empty() || !fresh_constraints_.empty()) && !take_fresh()) return false;
    if (std::exchange(pushing_level_, trail_.level()) != trail_.level())
        pushes_left_ = pushes_between_decisions + 4 * std::ssize(constraints_);
    for (std::size_t const end = trail_.size(); read_ < end; ++read_) {
        Lit const lit = trail_[read_];
        for (auto const [view, value] : triggers_[lit]) {
            if (!raise(view, value, IntegerBounds::no_constraint, lit) || !spread()) return false;
        }
        if (!std::ranges::all_of(guarded_[lit], [&](std::uint32_t id) { return switch_on(id); })) return false;
    }
    // New literals go to the clauses first.
    while (read_ == trail_.size() && (!touched_.empty() || !queue_.empty())) {
        for (View const view : touched_) look_around(view);
        touched_.clear();
        if (queue_.empty()) break;
        std::uint32_t const id = queue_.front();
        queue_.pop_front();
        if (!revise(id)) return false;
    }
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
        auto const width = [&](View view) { return bounds_.upper(view) - bounds_.lower(view); };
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
