#include "optimize/linear_search.hpp"

#include "base/division.hpp"
#include "engine/direct_engine.hpp"
#include "linear/capacity_rows.hpp"
#include "linear/equal_gates.hpp"
#include "linear/idle_gates.hpp"
#include "linear/probing_cuts.hpp"
#include "linear/rounding_cuts.hpp"
#include "theory/inequalities.hpp"

namespace bvasp::core {

LinearSearch::LinearSearch(Oracle& oracle, LevelCost* level, bool names_cores)
    : oracle_(oracle),
      root_timer_(oracle.translation().context().monitor.timer("linear root")),
      level_(level),
      names_cores_(names_cores),
      engine_(oracle.direct_engine()),
      core_(engine_.caught_up()),
      propagator_(core_.sole_propagator<LpPropagator>()),
      branching_(core_.trail(), propagator_),
      loop_cuts_(oracle.problem().structure, [&](Literal literal) { return engine_.exact(oracle.holds(literal)); }),
      lower_(level != nullptr ? level->offset() : 0) {
    oracle.translation().premises().guard();  // So the number of assumptions stays the same.
    core_.reset();
    core_.supervise(&branching_);
    if (level == nullptr) return;
    for (auto const cost : level->terms()) engine_.exact(cost.item);
}

LinearSearch::~LinearSearch() {
    core_.reset();
    core_.supervise(nullptr);
}

void LinearSearch::keep_below(Weight cost) {
    limit_ = cost - level_->offset();
    upper_bound_ = level_->below(cost);
}

void LinearSearch::improve_on(Interpretation const& best) {
    if (limit_ && best == followed_) return;
    followed_ = best;
    keep_below(level_->cost(best));
    oracle_.prefer({}, &best);
}

// What every call assumes, at the first levels of the trail.
std::vector<Term> LinearSearch::premises() const {
    std::vector<Term> terms = oracle_.translation().premises().assumptions();
    if (limit_) terms.push_back(upper_bound_);
    return terms;
}

LpPropagator::Duty LinearSearch::duty(std::size_t further_assumptions) {
    LpPropagator::Duty duty{&*relaxation_};
    if (limit_) {
        Weight const step = std::max<Weight>(relaxation_->granularity(), 1);
        Weight const fixed = relaxation_->fixed_cost();
        duty.most = fixed + floor_divide(*limit_ - 1 - fixed, step) * step;
    }
    for (Term const term : premises()) duty.premises.push_back(engine_.implying(term));
    duty.from_level = static_cast<std::uint32_t>(duty.premises.size() + further_assumptions);
    duty.separate = [this] { return loop_cuts_.separate(*relaxation_); };
    return duty;
}

Verdict LinearSearch::solve(std::span<Term const> assumptions, Budget budget, bool with_relaxation) {
    if (with_relaxation) propagator_.assign(duty(assumptions.size()));
    std::vector<Term> assumed(assumptions.begin(), assumptions.end());
    if (limit_) assumed.insert(assumed.begin(), upper_bound_);
    Verdict const verdict = oracle_.solve(assumed, budget);
    propagator_.assign({});
    return verdict;
}

// Returns false if the trail does not end with the premises: there is a verdict, or a stop.
bool LinearSearch::reach_root(Verdict& verdict) {
    verdict = solve({}, {.decisions = 0}, false);
    std::size_t const root = premises().size();
    return verdict == Verdict::unknown && core_.assumed_levels() == root && core_.trail().level() == root &&
           !oracle_.stop().raised();
}

void LinearSearch::build(Table<Node, std::optional<Lit>> lits) {
    Theory& theory = oracle_.translation().theory();
    std::vector<Weighted<Lit>> costs;
    for (auto const [term, weight] : level_ != nullptr ? std::span(level_->terms()) : std::span<Weighted<Term> const>())
        costs.push_back({lits[term.id()].value_or(Lit::never()) ^ term.negated(), weight});
    relaxation_.emplace(core_.edit_trail(), oracle_.tuning(), core_.trail().level(), costs, names_cores_);
    // The row of the upper bound would only repeat the objective.
    if (theory.kind(upper_bound_.id()) == Theory::Kind::at_least) lits[upper_bound_.id()].reset();
    for_each_inequality(theory, false, [&](Inequality<Term> const& given) {
        LinearRow row{{}, given.bound};
        for (auto const [term, weight] : given.terms) {
            auto const lit = lits[term.id()];
            if (!lit) return;
            row.terms.push_back({*lit ^ term.negated(), weight});
        }
        relaxation_->add(std::move(row));
    });
    if (level_ == nullptr) {
        merge_cliques(*relaxation_);
        add_conditional_capacities(core_, *relaxation_);
    }
    relaxation_->end_originals();
}

// Returns whether it has added a row.
bool LinearSearch::strengthen() {
    Relaxation& lp = *relaxation_;
    if (std::size_t const violated = lp.activate_violated(level_ == nullptr); violated + loop_cuts_.separate(lp) > 0) {
        // Where the solution only dodges from one free column to the next, rows must come before they are violated.
        bool const dodges = phase_ == Phase::rows &&
                            violated >= static_cast<std::size_t>(oracle_.tuning().lp_dodged_rows) &&
                            lp.objective() <= last_objective_ + Relaxation::tolerance;
        if (phase_ == Phase::rows) last_objective_ = lp.objective();
        if (dodges && ++dodges_ == oracle_.tuning().lp_dodges) lp.activate_pairs_to_costs();
        return true;
    }
    // Without costs, nothing tells how near the cuts have come to a refutation, so no round is weak.
    bool const weak = limit_ && phase_ == Phase::cuts &&
                      lp.objective() - last_objective_ <
                          percent(oracle_.tuning().lp_weak_gain) / 10 * (static_cast<double>(*limit_) - lp.objective());
    weak_rounds_ = weak ? weak_rounds_ + 1 : 0;
    last_objective_ = lp.objective();
    phase_ = Phase::cuts;
    if (weak_rounds_ >= oracle_.tuning().lp_weak_rounds || ++rounds_ > oracle_.tuning().lp_cuts) return false;
    std::size_t const added = add_probing_cuts(core_, lp) + add_rounding_cuts(lp);
    lp.retire_slack_rows(oracle_.tuning().lp_root_idleness);
    return added > 0;
}

Verdict LinearSearch::work_at_root(std::int64_t work) {
    Verdict verdict = Verdict::unknown;
    if (!reach_root(verdict)) return verdict;
    Monitor::Timing const timing(root_timer_);
    std::int64_t const start = core_.work();
    if (!relaxation_) {
        if (names_cores_) core_.backtrack(0);  // Equal gates must then be equal without any assumption.
        auto lits = simplest_literals(oracle_.translation().theory(), core_, oracle_.tuning().lp_equality_ticks,
                                      [&](Term term) { return engine_.existing(term); });
        if (names_cores_ && !reach_root(verdict)) return verdict;
        if (names_cores_) drop_idle_nodes(oracle_.translation().theory(), core_.trail(), lits);
        build(std::move(lits));
    }
    LpPropagator::Duty asleep = duty(Trail::most_levels);
    std::optional<Weight> const most = asleep.most;
    propagator_.assign(std::move(asleep));
    do {
        Simplex::Outcome const outcome = relaxation_->solve(oracle_.tuning().lp_root_iterations, most);
        auto const least = propagator_.least_cost(outcome);
        if (!least) verdict = Verdict::unsatisfiable;
        if (least && level_ != nullptr) lower_ = std::max(lower_, level_->offset() + *least);
        if (outcome != Simplex::Outcome::unfinished &&
            (outcome != Simplex::Outcome::optimal || !least || !strengthen()))
            phase_ = Phase::tree;
    } while (verdict == Verdict::unknown && phase_ != Phase::tree && core_.work() < start + work &&
             !oracle_.stop().raised());
    if (phase_ == Phase::tree) {
        has_branched_ = true;
        relaxation_->retire_slack_rows(0);
        if (level_ != nullptr) note_root_values();
    }
    propagator_.assign({});
    if (verdict != Verdict::unsatisfiable || !names_cores_) return verdict;
    core_.add(propagator_.refutation());
    return solve({}, {.decisions = 0}, false);  // Propagation now fails, and finds the assumptions to blame.
}

// Once much is fixed, a new relaxation is smaller and has better cuts. The fixings become clauses, which blame all
// assumptions.
void LinearSearch::keep_fixings() {
    std::vector<Lit> fixed;
    for (Var const var : relaxation_->columns()) {
        if (relaxation_->is_settled(Lit(var))) fixed.emplace_back(var, core_.trail().is_false(Lit(var)));
    }
    if (static_cast<double>(fixed.size()) <=
        percent(oracle_.tuning().lp_restart) * static_cast<double>(relaxation_->columns().size()))
        return;
    std::vector<Lit> clause;
    for (Lit const premise : duty(0).premises) clause.push_back(!premise);
    for (Lit const lit : fixed) {
        clause.push_back(lit);
        core_.add(clause);
        clause.pop_back();
    }
    relaxation_.reset();
    phase_ = Phase::rows;
    dodges_ = rounds_ = weak_rounds_ = 0;
}

void LinearSearch::note_root_values() {
    root_values_.resize(oracle_.problem().structure.rules().atom_count());
    for (Atom const atom : oracle_.translation().completion().free_atoms()) {
        Lit const lit = engine_.existing(oracle_.holds(Literal(atom))).value_or(Lit::never());
        root_values_[atom] = static_cast<float>(relaxation_->value(lit));
    }
}

Verdict LinearSearch::search_tree(std::int64_t work) {
    bool const dives = !std::exchange(dived_, true);
    branching_.set_diving(dives);
    Verdict const verdict = solve({}, {.conflicts = dives ? oracle_.tuning().lp_dive_conflicts : -1, .work = work});
    branching_.set_diving(false);
    if (dives) core_.start_afresh();
    if (dives && verdict == Verdict::satisfiable) dived_ = false;
    if (verdict != Verdict::unsatisfiable && !names_cores_) keep_fixings();
    return verdict;
}

Verdict LinearSearch::seek(std::span<Term const> assumptions, std::int64_t work) {
    if (phase_ != Phase::tree) {
        // The root knows nothing of the assumptions. If propagation alone gives it an answer set, that is the only one.
        Verdict const verdict = work_at_root(work);
        if (verdict == Verdict::satisfiable) return solve(assumptions, {}, false);
        if (verdict == Verdict::unsatisfiable || phase_ != Phase::tree) return verdict;
    }
    return solve(assumptions, {.work = work});
}

}  // namespace bvasp::core
