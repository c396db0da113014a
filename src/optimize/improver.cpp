#include "optimize/improver.hpp"

namespace bvasp::core {

Improver::Improver(Oracle& oracle, LevelCost& level)
    : oracle_(oracle), level_(level), random_(oracle.settings().seed), neighbourhoods_(oracle, level) {}

// Neighbourhoods get most of the effort while they find something, and ever less once they do not.
bool Improver::step(SharedState& shared, Incumbent const& best, Weight upper, std::int64_t work) {
    bool const improved = std::exchange(last_upper_, upper) != upper;
    if (!std::exchange(steered_, true) || improved) steer(best.model);
    if (improved) failures_ = global_searches_ = 0;
    Tuning const& tuning = oracle_.tuning();
    bool const nearby = oracle_.is_incremental() && tuning.nearby != 0;
    if (nearby && std::ssize(level_.terms()) >= tuning.expensive_sum && failed_drops_ < tuning.failed_drops) {
        failed_drops_ = drop_a_cost(shared, best.model) ? 0 : failed_drops_ + 1;
        return false;
    }
    std::int64_t const before = oracle_.work();
    if (nearby && global_work_ > 0) {
        search_nearby(shared, best.model, upper);
        std::int64_t const patience = std::max<std::int64_t>(1, tuning.nearby_patience / (is_early() ? 10 : 1));
        global_work_ -= 1 + (oracle_.work() - before) * (patience + ++failures_) / (2 * patience);
        return false;
    }
    bool const proved = search_everywhere(shared, upper, work);
    global_work_ += oracle_.work() - before;
    return proved;
}

// Decisions follow the best answer set, but try to avoid every cost (Nadel, 2019).
void Improver::steer(Interpretation const& best) {
    std::vector<Term> phases;
    for (auto const cost : level_.terms()) phases.push_back(!cost.item);
    oracle_.prefer(phases, &best);
}

bool Improver::step_below(SharedState& shared, Incumbent const& best, Weight upper, std::vector<Term> held) {
    held_ = std::move(held);
    steer(best.model);
    bool const improved = search_nearby(shared, best.model, upper);
    held_.clear();
    return improved;
}

// Dropping a cost gets a quarter of the work, and more while it pays.
bool Improver::search_nearby(SharedState& shared, Interpretation const& best, Weight upper) {
    std::int64_t const before = oracle_.work();
    auto const charge = [&](bool improved) { return 1 + (oracle_.work() - before) / (improved ? 10 : 1); };
    if (drop_credit_ > 0 && !level_.is_integer()) {
        bool const improved = drop_a_cost(shared, best);
        drop_credit_ -= 3 * charge(improved);
        return improved;
    }
    std::vector<Term> assumptions = held_;
    std::ranges::copy(neighbourhoods_.next(best), std::back_inserter(assumptions));
    Verdict const verdict = oracle_.solve(
        assumptions, {{oracle_.tuning().nearby_conflicts + failures_ / 4}, level_.below(upper), Engines::direct});
    if (verdict == Verdict::satisfiable) shared.report(oracle_.model());
    neighbourhoods_.note(verdict, oracle_.work() - before);
    drop_credit_ += charge(verdict == Verdict::satisfiable);
    return verdict == Verdict::satisfiable;
}

// Asks to avoid one more cost and incur no new one. That takes no sum, and so works however far off the optimum is.
bool Improver::drop_a_cost(SharedState& shared, Interpretation const& best) {
    std::vector<Literal> const candidates = level_.avoidances(best, true);
    if (candidates.empty()) return false;
    std::vector<Term> assumptions = held_;
    for (Literal const literal : level_.avoidances(best, false)) assumptions.push_back(oracle_.holds(literal));
    assumptions.push_back(oracle_.holds(candidates[random_() % candidates.size()]));
    if (oracle_.solve(assumptions, {{oracle_.tuning().nearby_conflicts}, {}, Engines::direct}) != Verdict::satisfiable)
        return false;
    shared.report(oracle_.model());
    return true;
}

bool Improver::search_everywhere(SharedState& shared, Weight upper, std::int64_t work) {
    Engines const engine = is_early() ? Engines::direct : Engines::automatic;
    // The best answer set need be no representative, and then its values would steer the search astray.
    bool const stands = ++global_searches_ > oracle_.tuning().stable_turns;
    Verdict const verdict = oracle_.solve({}, {{.work = work},
                                               level_.below(upper),
                                               engine,
                                               false,
                                               stands ? Oracle::Symmetry::broken : Oracle::Symmetry::ignored});
    if (verdict != Verdict::satisfiable) return verdict == Verdict::unsatisfiable;
    // A process that ignores the bound would keep us going for ever.
    if (level_.cost(oracle_.model()) >= upper) fail_on_false_model();
    shared.report(oracle_.model());
    return false;
}

}  // namespace bvasp::core
