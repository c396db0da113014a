#include "optimize/linear_search.hpp"

#include "base/division.hpp"
#include "engine/direct_engine.hpp"
#include "linear/equal_gates.hpp"
#include "linear/probing_cuts.hpp"
#include "linear/rounding_cuts.hpp"

namespace bvasp::core {
namespace {

constexpr int iterations_per_round = 300;
constexpr std::size_t least_dodged_rows = 10;
constexpr int dodges_to_notice = 2;
constexpr int most_cut_rounds = 60;
constexpr int most_weak_rounds = 4;
constexpr double weak_share_of_the_gap = 0.005;
constexpr double fixed_share_to_restart = 0.3;
constexpr int idle_rounds_at_root = 6;
constexpr std::int64_t conflicts_of_a_dive = 20;
constexpr std::int64_t conflicts_nearby = 100;
constexpr std::int64_t failures_to_halve = 10;

}  // namespace

LinearSearch::LinearSearch(Oracle& oracle, LevelCost* level, Monitor& monitor)
    : oracle_(oracle),
      root_timer_(monitor.timer("linear root")),
      level_(level),
      engine_(oracle.direct_engine()),
      core_(engine_.caught_up()),
      propagator_(core_.sole_propagator<LpPropagator>()),
      branching_(core_.trail(), propagator_),
      loop_cuts_(oracle.problem().structure, [&](Literal literal) { return engine_.exact(oracle.holds(literal)); }),
      lower_(level != nullptr ? level->offset() : 0) {
    oracle.scope().guard();  // So the number of assumptions stays the same.
    core_.reset();
    core_.supervise(&branching_);
    if (level == nullptr) return;
    for (auto const cost : level->terms()) engine_.exact(cost.item);
    neighbourhoods_.emplace(oracle, *level);
}

LinearSearch::~LinearSearch() {
    core_.reset();
    core_.supervise(nullptr);
}

LpPropagator::Duty LinearSearch::duty(std::size_t further_assumptions) {
    std::vector<Term> premises = oracle_.scope().assumptions();
    LpPropagator::Duty duty{&*relaxation_};
    if (ceiling_) {
        premises.push_back(!oracle_.theory().at_least(ceiling_->sum, ceiling_->limit));
        Weight const step = std::max<Weight>(relaxation_->granularity(), 1);
        Weight const fixed = relaxation_->fixed_cost();
        duty.most = fixed + floor_divide(ceiling_->limit - 1 - fixed, step) * step;
    }
    for (Term const term : premises) duty.premises.push_back(engine_.implying(term));
    duty.from_level = static_cast<std::uint32_t>(premises.size() + further_assumptions);
    duty.separate = [this] { return loop_cuts_.separate(*relaxation_); };
    return duty;
}

Verdict LinearSearch::solve(std::span<Term const> assumptions, Budget budget, bool with_relaxation) {
    if (with_relaxation) propagator_.assign(duty(assumptions.size()));
    Verdict const verdict = oracle_.solve(assumptions, {budget, ceiling_});
    propagator_.assign({});
    return verdict;
}

void LinearSearch::build() {
    Theory& theory = oracle_.theory();
    Table<Node, std::optional<Lit>> lits =
        simplest_literals(theory, core_, [&](Term term) { return engine_.existing(term); });
    std::vector<Weighted<Lit>> costs;
    for (auto const [term, weight] : level_ != nullptr ? std::span(level_->terms()) : std::span<Weighted<Term> const>())
        costs.push_back({lits[term.id()].value_or(Lit::never()) ^ term.negated(), weight});
    relaxation_.emplace(core_.edit_trail(), oracle_.tuning(), core_.trail().level(), costs);
    // The ceiling's row would only repeat the objective.
    Term const ceiling = ceiling_ ? theory.at_least(ceiling_->sum, ceiling_->limit) : Term::never();
    if (theory.kind(ceiling.id()) == Theory::Kind::at_least) lits[ceiling.id()].reset();
    for_each_inequality(theory, false, [&](Inequality<Term> const& given) {
        LinearRow row{{}, given.bound};
        for (auto const [term, weight] : given.terms) {
            auto const lit = lits[term.id()];
            if (!lit) return;
            row.terms.push_back({*lit ^ term.negated(), weight});
        }
        relaxation_->add(std::move(row));
    });
    relaxation_->end_originals();
}

// Returns whether it has added a row.
bool LinearSearch::strengthen() {
    Relaxation& lp = *relaxation_;
    if (std::size_t const violated = lp.activate_violated(); violated + loop_cuts_.separate(lp) > 0) {
        // Where the solution only dodges from one free column to the next, rows must come before they are violated.
        bool const dodges = phase_ == Phase::rows && violated >= least_dodged_rows &&
                            lp.objective() <= last_objective_ + Relaxation::tolerance;
        if (phase_ == Phase::rows) last_objective_ = lp.objective();
        if (dodges && ++dodges_ == dodges_to_notice) lp.activate_pairs_to_costs();
        return true;
    }
    // Without costs, nothing tells how near the cuts have come to a refutation, so no round is weak.
    bool const weak = ceiling_ && phase_ == Phase::cuts &&
                      lp.objective() - last_objective_ <
                          weak_share_of_the_gap * (static_cast<double>(ceiling_->limit) - lp.objective());
    weak_rounds_ = weak ? weak_rounds_ + 1 : 0;
    last_objective_ = lp.objective();
    phase_ = Phase::cuts;
    if (weak_rounds_ >= most_weak_rounds || ++rounds_ > most_cut_rounds || oracle_.tuning().lp_cuts == 0) return false;
    std::size_t const added = add_probing_cuts(core_, lp) + add_rounding_cuts(lp);
    lp.retire_slack_rows(idle_rounds_at_root);
    return added > 0;
}

Verdict LinearSearch::work_at_root(std::int64_t work) {
    Verdict verdict = solve({}, {.decisions = 0}, false);
    std::size_t const root = oracle_.scope().assumptions().size() + (ceiling_ ? 1 : 0);
    if (verdict != Verdict::unknown || core_.assumed_levels() != root || core_.trail().level() != root ||
        oracle_.stop().raised())
        return verdict;
    Monitor::Timing const timing(root_timer_);
    std::int64_t const start = core_.work();
    if (!relaxation_) build();
    LpPropagator::Duty asleep = duty(Trail::most_levels);
    std::optional<Weight> const most = asleep.most;
    propagator_.assign(std::move(asleep));
    do {
        Simplex::Outcome const outcome = relaxation_->solve(iterations_per_round, most);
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
        if (neighbourhoods_)
            neighbourhoods_->guide(
                [&](Term term) { return relaxation_->value(engine_.existing(term).value_or(Lit::never())); });
    }
    propagator_.assign({});
    oracle_.add_work(core_.work() - start);
    return verdict;
}

// What the reduced costs have fixed becomes clauses. Once that is much, a new relaxation is smaller and has better
// cuts.
void LinearSearch::keep_fixings() {
    std::vector<Lit> fixed;
    for (Var const var : relaxation_->columns()) {
        if (relaxation_->is_settled(Lit(var))) fixed.emplace_back(var, core_.trail().is_false(Lit(var)));
    }
    if (static_cast<double>(fixed.size()) <=
        fixed_share_to_restart * static_cast<double>(relaxation_->columns().size()))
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

Verdict LinearSearch::search_nearby(Interpretation const& best) {
    std::int64_t const before = oracle_.work();
    Verdict const verdict = solve(neighbourhoods_->next(best), {conflicts_nearby}, true);
    std::int64_t const work = oracle_.work() - before;
    neighbourhoods_->note(verdict, work);
    failures_ = verdict == Verdict::satisfiable ? 0 : failures_ + 1;
    nearby_credit_ -=
        verdict == Verdict::satisfiable ? 0 : 1 + work * (failures_to_halve + failures_) / failures_to_halve;
    return verdict == Verdict::satisfiable ? verdict : Verdict::unknown;
}

Verdict LinearSearch::search_tree(Interpretation const* best, std::int64_t work) {
    if (best != nullptr && nearby_credit_ > 0) return search_nearby(*best);
    bool const dives = !std::exchange(dived_, true);
    branching_.set_diving(dives);
    std::int64_t const before = oracle_.work();
    Verdict const verdict = solve({}, {.conflicts = dives ? conflicts_of_a_dive : -1, .work = work}, true);
    branching_.set_diving(false);
    if (dives && verdict == Verdict::satisfiable) dived_ = false;
    if (verdict != Verdict::unsatisfiable) keep_fixings();
    nearby_credit_ += oracle_.work() - before;
    return verdict;
}

Verdict LinearSearch::step(Interpretation const* best, std::int64_t work) {
    if (best != nullptr) {
        ceiling_ = level_->below(level_->cost(*best));
        oracle_.prefer({}, best);
    }
    return phase_ == Phase::tree ? search_tree(best, work) : work_at_root(work);
}

Verdict LinearSearch::seek(std::span<Term const> assumptions, std::int64_t work) {
    if (phase_ != Phase::tree) {
        // The root knows nothing of the assumptions. If propagation alone gives it an answer set, that is the only one.
        Verdict const verdict = work_at_root(work);
        if (verdict == Verdict::satisfiable) return solve(assumptions, {}, false);
        if (verdict == Verdict::unsatisfiable || phase_ != Phase::tree) return verdict;
    }
    return solve(assumptions, {.work = work}, true);
}

}  // namespace bvasp::core
