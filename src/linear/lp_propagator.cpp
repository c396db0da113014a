#include "linear/lp_propagator.hpp"

#include <algorithm>

namespace bvasp::core {

void LpPropagator::assign(Duty duty) {
    duty_ = std::move(duty);
    if (duty_.relaxation == nullptr) return;
    // A call that goes on where the last one ran out of budget has the same duty, and keeps the solution.
    std::pair const setting(duty_.most, duty_.from_level);
    if (std::exchange(last_setting_, setting) != setting) solved_ = tried_ = false;
}

std::optional<LpPropagator::Proof> LpPropagator::derive(bool of_infeasibility, double sign) {
    Relaxation& lp = *duty_.relaxation;
    Combination& sum = combination_;
    auto const given = lp.row_count() == 0 ? std::span<double const>() : lp.simplex().multipliers(of_infeasibility);
    sum.combine(lp, given, of_infeasibility ? sign : 1 / lp.cost_scale(), false, duty_.most.value_or(0));
    if (sum.scale == 0) return std::nullopt;
    Wide const price = of_infeasibility ? 0 : sum.scale;
    Proof proof{trail_.size(), price * (duty_.most.value_or(0) - lp.fixed_cost()) - sum.constant, price};
    for (Var const var : lp.columns()) {
        Wide const weight = sum.weights[var] - price * lp.cost(var);
        if (weight == 0) continue;
        Heavy const term{Lit(var, weight < 0), magnitude(weight)};
        proof.slack += std::max<Wide>(weight, 0) - (trail_.is_false(term.lit) ? term.weight : 0);
        if (trail_.is_open(term.lit)) proof.forced.push_back(term);
        bool const is_implied = lp.traces_premises() ? trail_.level(term.lit) == 0 : lp.is_settled(term.lit);
        if (trail_.is_false(term.lit) && !is_implied) proof.falsified.push_back(term);
    }
    std::erase_if(proof.forced, [&](Heavy const& term) { return term.weight <= proof.slack; });
    return proof;
}

std::optional<LpPropagator::Proof> LpPropagator::derive(Simplex::Outcome outcome) {
    if (outcome == Simplex::Outcome::infeasible) {
        for (double const sign : {-1.0, 1.0}) {
            if (auto proof = derive(true, sign); proof && proof->slack < 0) return proof;
        }
    }
    return duty_.most ? derive(false, 1) : std::nullopt;
}

std::optional<Weight> LpPropagator::least_cost(Simplex::Outcome outcome) {
    auto proof = derive(outcome);
    if (!proof) return 0;
    if (proof->slack < 0) {
        prepare_reason(*proof);
        refutation_.clear();
        append_reason(*proof, 0, refutation_);
        return std::nullopt;
    }
    Weight const step = std::max<Weight>(duty_.relaxation->granularity(), 1);
    Wide const steps = proof->slack / proof->scale / step;
    return static_cast<Weight>(std::max<Wide>(0, duty_.most.value_or(0) - steps * step));
}

// The proof must be that of the last combination. A row's premise may no longer be on the trail, if it came from a
// learnt clause that has been forgotten. It still follows from the assumptions.
void LpPropagator::prepare_reason(Proof& proof) {
    std::ranges::sort(proof.falsified, [](Heavy const& a, Heavy const& b) {
        return a.weight != b.weight ? a.weight < b.weight : a.lit < b.lit;
    });
    trail_.ticks += 8 * std::ssize(proof.falsified);
    Relaxation const& lp = *duty_.relaxation;
    std::vector<Lit>& premises = proof.premises;
    for (auto const& [place, multiplier] : combination_.multipliers)
        std::ranges::copy(lp.row(place).premises, std::back_inserter(premises));
    std::ranges::sort(premises);
    premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
    if (!lp.traces_premises() || !std::ranges::all_of(premises, [&](Lit lit) { return trail_.is_true(lit); }))
        premises = duty_.premises;
}

// The lightest literals go, as far as the conclusion can spare them.
void LpPropagator::append_reason(Proof const& proof, Wide weight, std::vector<Lit>& rest) {
    Wide spare = weight - proof.slack - 1;
    for (Heavy const& term : proof.falsified) {
        if ((spare -= term.weight) < 0) rest.push_back(term.lit);
    }
    for (Lit const premise : proof.premises) {
        if (!premise.constant()) rest.push_back(!premise);
    }
}

bool LpPropagator::conclude(Proof proof) {
    if (proof.slack >= 0 && proof.forced.empty()) return true;
    if (proof.slack < 0) proof.forced.assign(1, {Lit::never(), 0});
    proofs_.push_back(std::move(proof));
    return std::ranges::all_of(proofs_.back().forced, [&](Heavy const& term) {
        causes_.push_back({trail_.size(), proofs_.size() - 1, term.weight});
        return trail_.imply(term.lit, reason(causes_.size() - 1));
    });
}

bool LpPropagator::solution_stands() {
    Relaxation const& lp = *duty_.relaxation;
    for (; read_ < trail_.size(); ++read_) {
        if (lp.has_column(trail_[read_].id()) && lp.value(trail_[read_]) < 1 - Relaxation::tolerance)
            solved_ = tried_ = false;
    }
    return solved_ || tried_;
}

bool LpPropagator::propagate() {
    if (duty_.relaxation == nullptr || trail_.level() < duty_.from_level || solution_stands()) return true;
    Relaxation& lp = *duty_.relaxation;
    for (int round = 1;; ++round) {
        std::int64_t const start = trail_.ticks;
        Simplex::Outcome const outcome = lp.solve(lp.tuning().lp_node_iterations, duty_.most);
        auto proof = derive(outcome);
        solved_ = outcome == Simplex::Outcome::optimal;
        tried_ = true;
        std::int64_t const solved_at = trail_.ticks;
        separation_credit_ += (solved_at - start) / lp.tuning().lp_separation;
        bool const fails = proof && proof->slack < 0;
        if (proof && (fails || !proof->forced.empty())) prepare_reason(*proof);
        if (solved_ && ++solves_ % lp.tuning().lp_sweep == 0) lp.retire_slack_rows(lp.tuning().lp_node_idleness);
        // A solution that is whole would lead the search astray unless it meets all rows.
        bool const looks = !fails && solved_ && round < lp.tuning().lp_node_rounds &&
                           (separation_credit_ > 0 ||
                            std::ranges::none_of(lp.columns(), [&](Var var) { return lp.is_fractional(Lit(var)); }));
        std::size_t added = looks ? lp.activate_violated() : 0;
        if (looks && added == 0) added = duty_.separate();
        separation_credit_ -= (trail_.ticks - solved_at) / (added > 0 ? lp.tuning().lp_separation_rebate : 1);
        if (added == 0) return !proof || conclude(std::move(*proof));
    }
}

void LpPropagator::undo() {
    read_ = std::min(read_, trail_.size());
    solved_ = tried_ = false;
    while (!causes_.empty() && causes_.back().place >= trail_.size()) causes_.pop_back();
    while (!proofs_.empty() && proofs_.back().place >= trail_.size()) proofs_.pop_back();
}

void LpPropagator::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    append_reason(proofs_[causes_[data].proof], causes_[data].weight, rest);
}

bool LpPropagator::entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const {
    Proof const& proof = proofs_[causes_[data].proof];
    auto const is_given = [&](Lit lit) { return lit == Lit::never() || std::ranges::count(rest, lit) > 0; };
    Wide slack = proof.slack;
    for (Heavy const& term : proof.falsified) slack += is_given(term.lit) ? 0 : term.weight;
    for (Heavy const& term : proof.forced) slack -= term.lit == implied ? term.weight : 0;
    return slack < 0 && std::ranges::all_of(proof.premises, [&](Lit premise) { return is_given(!premise); });
}

}  // namespace bvasp::core
