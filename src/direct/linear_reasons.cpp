// The explanations of Linears, and their audit.
#include <algorithm>

#include "direct/linears.hpp"

namespace bvasp::core {

void Linears::need(View view, Weight value) const {
    if (value <= bounds_.at_root()[view]) return;
    needs_.emplace_back(bounds_.first_with(view, value), value);
    std::ranges::push_heap(needs_);
}

// The terms were too large at that time, with the pushed one below its new bound. What they had in excess is saved on
// whole terms first, and then on the one that rose last.
void Linears::need_terms(std::uint32_t id, std::uint32_t time, std::optional<Weighted<View>> pushed) const {
    auto const is_pushed = [&](View view) { return pushed && view == !pushed->item; };
    Weight excess = -constraints_[id].bound - 1;
    for (auto const [view, weight] : terms_[id])
        excess += weight * (is_pushed(view) ? 1 - pushed->weight : bounds_.before(view, time).second);
    struct Term {
        View view;
        Weight weight;
        std::uint32_t step;
        Weight value;
    };
    trail_.ticks += 2 * std::ssize(terms_[id]);
    std::optional<Term> last;
    for (auto const [view, weight] : terms_[id]) {
        auto const [step, value] = bounds_.before(view, time);
        Weight const gain = is_pushed(view) ? 0 : weight * (value - bounds_.at_root()[view]);
        if (gain <= excess) {
            excess -= gain;
            continue;
        }
        std::optional<Term> own = Term{view, weight, step, value};
        if (!last || last->step < step) std::swap(own, last);
        if (own) need(own->view, own->value);
    }
    if (last) need(last->view, last->value - excess / last->weight);
}

void Linears::need_premises(std::uint32_t inference, std::vector<Lit>& rest) const {
    for (Lit const lit : inferred_from_lits_[inference]) rest.push_back(!lit);
    for (auto const [view, value] : inferred_from_bounds_[inference]) need(view, value);
}

void Linears::expand(std::uint32_t step, Weight value, std::vector<Lit>& rest) const {
    IntegerBounds::Step const& own = bounds_[step];
    auto const [kind, number] = own.source;
    if (kind == Source::Kind::literal) return rest.push_back(!Lit::from_code(number));
    if (kind == Source::Kind::inference) return need_premises(number, rest);
    Constraint const& constraint = constraints_[number];
    rest.push_back(!constraint.condition);
    auto const terms = terms_[number];
    if (constraint.is_arc) return need(terms[terms[0].item == !own.view ? 1 : 0].item, value + constraint.bound);
    for (Lit const lit : premises_[constraint.premises]) rest.push_back(!lit);
    need_terms(number, step, Weighted<View>{own.view, value});
}

void Linears::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    Cause const& why = causes_[data];
    if (why.kind == Cause::Kind::cycle) {
        for (Lit const lit : std::span(cycles_).subspan(why.time)) rest.push_back(!lit);
    } else if (why.kind == Cause::Kind::violation) {
        for (Lit const lit : premises_[constraints_[why.constraint].premises]) rest.push_back(!lit);
        need_terms(why.constraint, why.time, std::nullopt);
    } else if (why.kind == Cause::Kind::inference) {
        need_premises(why.constraint, rest);
    } else if (why.value > bounds_.at_root()[why.view]) {
        expand(bounds_.first_with(why.view, why.value), why.value, rest);
    }
    if (why.kind == Cause::Kind::crossing) need(!why.view, 1 - why.value);
    for (std::uint32_t done = 0; !needs_.empty();) {
        std::ranges::pop_heap(needs_);
        auto const [step, value] = needs_.back();
        needs_.pop_back();
        trail_.ticks += 4;
        if (std::exchange(done, step) == step) continue;  // The highest need came first.
        auto const& limits = limits_[bounds_[step].view];
        auto limit = std::ranges::lower_bound(limits, value, {}, &Limit::value);
        while (limit != limits.end() && limit->value <= bounds_[step].value && !limit->exact) ++limit;
        if (limit != limits.end() && limit->value <= bounds_[step].value) {
            rest.push_back(!limit->lit);
        } else {
            expand(step, value, rest);
        }
    }
    std::erase(rest, Lit::never());
    std::ranges::sort(rest);
    rest.erase(std::unique(rest.begin(), rest.end()), rest.end());
}

// For the audit: raises the bounds by the inferences whose premises hold. Returns whether one of those is a conflict.
bool Linears::repeat_inferences(Table<View, Weight>& lower, std::function<bool(Lit)> const& holds,
                                bool& changed) const {
    auto const is_reached = [&](Bound bound) { return lower[bound.item] >= bound.weight; };
    for (std::size_t i = 0; i < inferences_.size(); ++i) {
        if (!std::ranges::all_of(inferred_from_lits_[i], holds) ||
            !std::ranges::all_of(inferred_from_bounds_[i], is_reached))
            continue;
        auto const& [level, bound, lit] = inferences_[i];
        if (bound ? bound->weight > -lower[!bound->item] : holds(!lit)) return true;
        if (!bound || is_reached(*bound)) continue;
        lower[bound->item] = bound->weight;
        changed = true;
    }
    return false;
}

// Plain propagation from the bounds of level 0 must fail, or else go on for as long as only a cycle can. The
// inferences of other propagators are taken on trust.
bool Linears::entails(std::uint32_t /*data*/, Lit implied, std::span<Lit const> rest) const {
    constexpr int most_rounds = 2000;
    auto const holds = [&](Lit lit) {
        return lit == Lit::always() || implied == !lit || std::ranges::count(rest, !lit) > 0;
    };
    Table<View, Weight> lower = bounds_.at_root();
    for (std::uint32_t code = 2; code < bounds_.views(); ++code) {
        View const view = View::from_code(code);
        for (Limit const& limit : limits_[view])
            lower[!view] = holds(!limit.lit) ? std::max(lower[!view], 1 - limit.value) : lower[!view];
        if (lower[view] > -lower[!view]) return true;
    }
    bool changed = true;
    for (int round = 0; round < most_rounds && std::exchange(changed, false); ++round) {
        if (repeat_inferences(lower, holds, changed)) return true;
        for (std::uint32_t id = 0; id < constraints_.size(); ++id) {
            if (!holds(constraints_[id].condition) || !std::ranges::all_of(premises_[constraints_[id].premises], holds))
                continue;
            Weight slack = constraints_[id].bound;
            for (auto const [view, weight] : terms_[id]) slack -= weight * lower[view];
            if (slack < 0) return true;
            for (auto const [view, weight] : terms_[id]) {
                Weight const value = std::max(lower[!view], -lower[view] - slack / weight);
                changed = std::exchange(lower[!view], value) != value || changed;
            }
        }
    }
    return changed;
}

}  // namespace bvasp::core
