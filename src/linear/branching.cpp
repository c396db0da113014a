#include "linear/branching.hpp"

#include <algorithm>
#include <cmath>

namespace bvasp::core {
namespace {

constexpr double least_gain = 1e-6;

}  // namespace

// A branch that fails counts as if it had reached the limit.
void Branching::note(Pending const& pending, double objective) {
    auto const most = propagator_.duty().most;
    if (!most) return;
    double const gain =
        std::max(0.0, std::min(objective, static_cast<double>(*most) + 1) - pending.objective) / pending.distance;
    for (Record* const record : {&records_[pending.lit], &overall_}) {
        record->gain += gain;
        ++record->count;
    }
}

bool Branching::review() {
    if (pending_ && propagator_.is_solved()) note(*pending_, propagator_.duty().relaxation->objective());
    pending_.reset();
    return true;
}

void Branching::leave_level() {
    if (pending_) note(*pending_, std::numeric_limits<double>::infinity());
    pending_.reset();
}

double Branching::expected(Relaxation const& lp, Lit lit) const {
    Record const& record = records_[lit].count > 0 ? records_[lit] : overall_;
    return (1 - lp.value(lit)) * (record.count > 0 ? record.gain / record.count : 1);
}

Lit Branching::choose(Relaxation& lp, std::vector<Lit> const& fractional) {
    auto const score = [&](Lit lit) {
        return std::max(expected(lp, lit), least_gain) * std::max(expected(lp, !lit), least_gain);
    };
    std::vector<std::pair<double, Lit>> ranked;
    ranked.reserve(fractional.size());
    for (Lit const lit : fractional) ranked.emplace_back(-score(lit), lit);
    std::ranges::sort(ranked);
    trial_credit_ += std::max<std::int64_t>(0, trail_.ticks - std::exchange(ticks_, trail_.ticks));
    std::int64_t trials =
        propagator_.duty().most && trial_credit_ + lp.tuning().lp_trial_ticks > 0 ? lp.tuning().lp_trials : 0;
    for (auto& [rank, lit] : std::span(ranked).first(std::min<std::size_t>(ranked.size(), 3 * lp.tuning().lp_trials))) {
        if (std::min(records_[lit].count, records_[!lit].count) >= static_cast<double>(lp.tuning().lp_reliable) ||
            trials-- <= 0)
            continue;
        for (Lit const side : {lit, !lit}) {
            double const objective = lp.try_literal(side, lp.tuning().lp_trial_iterations, propagator_.duty().most);
            note({side, 1 - lp.value(side), lp.objective()}, objective);
            trial_credit_ -= lp.tuning().lp_trial_price * (trail_.ticks - std::exchange(ticks_, trail_.ticks));
            if (std::isinf(objective)) return side;  // Its conflict fixes the other side.
        }
        rank = -score(lit);
    }
    Lit const best = std::ranges::min(ranked).second;
    return best ^ (expected(lp, !best) < expected(lp, best));
}

Lit Branching::overrule(Lit decision) {
    Relaxation* const lp = propagator_.duty().relaxation;
    if (lp == nullptr || !propagator_.is_solved()) return decision;
    records_.resize(2 * lp->variables());
    std::vector<Lit> fractional;
    std::optional<Lit> whole;
    for (Var const var : lp->columns()) {
        Lit const lit(var);
        if (!trail_.is_open(lit)) continue;
        if (lp->is_fractional(lit)) {
            fractional.push_back(lit);
        } else if (!whole || (whole->negated() && lp->value(lit) > 0.5)) {
            whole = lit ^ (lp->value(lit) < 0.5);
        }
    }
    lp->trail().ticks += std::ssize(lp->columns());
    if (fractional.empty()) return whole.value_or(decision);
    Lit const chosen =
        diving_ ? std::ranges::max(fractional, {}, [&](Lit lit) { return lp->value(lit); }) : choose(*lp, fractional);
    pending_ = {chosen, 1 - lp->value(chosen), lp->objective()};
    return chosen;
}

}  // namespace bvasp::core
