// New sums for Linears, from adding up the constraints behind some bounds, as in IntSat (Nieuwenhuis, 2014).
//
// Bounds alone refute 2x < y < 2x only by pushing each other up, a unit at a time, and x + y + z = 10 = x + y + z + 1
// only value by value. The sum of the constraints does it at once. So where the domains are wide, a sum is derived when
// bounds creep round a cycle, and, in a small system, after a conflict. It is implied, so it need not propagate fully.
#include <numeric>

#include "base/division.hpp"
#include "base/wide.hpp"
#include "direct/linears.hpp"

namespace bvasp::core {
namespace {

// A sum's terms may add up to so much, which leaves room for the differences that propagation takes.
constexpr Weight largest_derived_sum = 1'000'000'000'000'000'000;

}  // namespace

Linears::Derived Linears::as_derived(std::uint32_t id) const {
    Derived sum{{terms_[id].begin(), terms_[id].end()}, constraints_[id].bound};
    auto const premises = premises_[constraints_[id].premises];
    sum.premises.assign(premises.begin(), premises.end());
    sum.premises.push_back(constraints_[id].condition);
    return sum;
}

// Adds a multiple of the constraint, which has the opposite of the view, so that the view cancels. Then it divides by
// the common divisor, and rounds. Returns false if the result would be too long or too large.
bool Linears::eliminate(Derived& sum, View view, std::uint32_t id) const {
    Derived const other = as_derived(id);
    if (std::ssize(sum.terms) + std::ssize(other.terms) > 2 * tuning_.derived_terms) return false;
    Weight const own_weight = std::ranges::find(sum.terms, view, &Weighted<View>::item)->weight;
    Weight const other_weight = std::ranges::find(other.terms, !view, &Weighted<View>::item)->weight;
    Weight const common = std::gcd(own_weight, other_weight);
    std::map<IntegerId, Wide> weights;
    Wide bound = 0;
    for (auto const& [part, factor] :
         {std::pair(&std::as_const(sum), other_weight / common), std::pair(&other, own_weight / common)}) {
        for (auto const [term, weight] : part->terms)
            weights[term.id()] += Wide{term.negated() ? -weight : weight} * factor;
        bound += Wide{part->bound} * factor;
    }
    Derived result{{}, 0, sum.premises};
    Weight divisor = 0;
    Wide size = 0;
    for (auto const& [variable, weight] : weights) {
        View const term(variable, weight < 0);
        Wide const positive = weight < 0 ? -weight : weight;
        Weight const lower = bounds_.at_root()[term];
        Weight const upper = -bounds_.at_root()[!term];
        if (positive > largest_derived_sum) return false;
        size += positive * std::max(std::abs(lower), std::abs(upper));
        if (size > largest_derived_sum) return false;
        if (lower == upper) bound -= positive * lower;
        if (lower == upper || positive == 0) continue;
        result.terms.push_back({term, static_cast<Weight>(positive)});
        divisor = std::gcd(divisor, result.terms.back().weight);
    }
    if (std::ssize(result.terms) > tuning_.derived_terms) return false;
    for (auto& term : result.terms) term.weight /= divisor;
    bound = std::clamp(bound, -size - 1, size);
    result.bound = floor_divide(static_cast<Weight>(bound), std::max<Weight>(divisor, 1));
    result.premises.insert(result.premises.end(), other.premises.begin(), other.premises.end());
    sum = std::move(result);
    return true;
}

// Eliminates the term whose bound a constraint has pushed last before that time and after `since`, and moves the time
// back to that push. Returns false if there is none.
bool Linears::eliminate_latest(Derived& sum, std::uint32_t& time, std::uint32_t since) const {
    std::uint32_t latest = since;
    for (auto const [view, weight] : sum.terms) {
        std::uint32_t const step = bounds_.before(view, time).first;
        if (step > latest && bounds_[step].source.kind == Source::Kind::constraint) latest = step;
    }
    trail_.ticks += 20 + 4 * std::ssize(sum.terms);
    return latest > since && eliminate(sum, bounds_[time = latest].view, bounds_[latest].source.number);
}

Weight Linears::slack_of(std::span<Weighted<View> const> terms, Weight bound) const {
    for (auto const [view, weight] : terms) bound -= weight * bounds_.lower(view);
    return bound;
}

void Linears::add_derived(Derived sum) {
    std::erase_if(sum.premises, [&](Lit lit) { return trail_.level(lit) == 0; });
    std::ranges::sort(sum.premises);
    sum.premises.erase(std::unique(sum.premises.begin(), sum.premises.end()), sum.premises.end());
    auto const id = static_cast<std::uint32_t>(constraints_.size());
    constraints_.push_back({Lit::always(), sum.bound, false});
    constraints_.back().premises = static_cast<std::uint32_t>(premises_.size());
    premises_.push_back(sum.premises);
    terms_.push_back(sum.terms);
    for (auto const [view, weight] : sum.terms) readers_[view].push_back(id);
    for (Lit const lit : sum.premises) guarded_.add(lit, id);
    derived_.push_back(id);
    ++derived_count_;
    ++sum_count_;
}

// The constraint has just pushed the view again. Going back to its push before sums up one round of the cycle.
void Linears::derive_from_cycle(std::uint32_t id, View view) {
    auto const history = bounds_.history(view);
    if (history.size() < 2 || bounds_.width(view) <= tuning_.wide_domain ||
        2 * derived_count_ >= tuning_.derived_sums + std::ssize(constraints_))
        return;
    auto const earlier = std::find_if(history.rbegin() + 1, history.rend(), [&](std::uint32_t step) {
        return bounds_[step].source.kind == Source::Kind::constraint && bounds_[step].source.number == id;
    });
    if (earlier == history.rend()) return;
    Derived sum = as_derived(id);
    std::uint32_t time = history.back();
    for (std::int64_t count = 0; count < tuning_.eliminations && eliminate_latest(sum, time, *earlier); ++count) {
        Weight const slack = slack_of(sum.terms, sum.bound);
        auto const pushed = std::ranges::find(sum.terms, !view, &Weighted<View>::item);
        // Short of a conflict, it is worth keeping only if it moves the view a long way.
        if (slack < 0 ||
            (pushed != sum.terms.end() && bounds_.width(view) - slack / pushed->weight > tuning_.wide_domain))
            return add_derived(std::move(sum));
    }
}

// The constraint is violated. The last sum on the way back that is still violated has the fewest pushed bounds in it.
void Linears::derive_from_conflict(std::uint32_t id) {
    auto const is_wide = [&](Weighted<View> term) {
        return -bounds_.at_root()[!term.item] - bounds_.at_root()[term.item] > tuning_.wide_domain;
    };
    if (sum_count_ >= tuning_.derived_sums || failed_derivations_ >= tuning_.derived_sums || trail_.level() == 0 ||
        std::ranges::none_of(terms_[id], is_wide))
        return;
    Derived sum = as_derived(id);
    std::optional<Derived> best;
    std::uint32_t time = bounds_.size();
    for (std::int64_t count = 0; count < tuning_.eliminations && eliminate_latest(sum, time, 0); ++count) {
        if (slack_of(sum.terms, sum.bound) < 0) best = sum;
    }
    if (best) return add_derived(std::move(*best));
    ++failed_derivations_;
}

}  // namespace bvasp::core
