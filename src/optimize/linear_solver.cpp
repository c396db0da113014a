#include "optimize/linear_solver.hpp"

#include "base/work.hpp"
#include "program/implications.hpp"

namespace bvasp::core {

bool LinearSolver::suits(Task const& task) {
    Problem const& problem = oracles_.problem();
    Tuning const& tuning = oracles_.tuning();
    if (!oracles_.is_first_rank() || oracles_.settings().engines == Engines::sat ||
        problem.user_propagators != nullptr || tuning.lp_share == 0 || problem.literals() > tuning.lp_literals)
        return false;
    // Resources, and differences alone, come from schedules, whose relaxations say nothing.
    if (!problem.integers.empty() && (std::ssize(problem.integers.constraints) > tuning.lp_integer_rows ||
                                      !problem.integers.resources.empty() || problem.integers.has_only_differences()))
        return false;
    if (task.goal == Task::Goal::optimize) return true;
    RuleSet const& rules = problem.structure.rules();
    for (RuleId const id : rules.ids(std::exchange(extent_, rules.extent())))
        has_knapsacks_ = has_knapsacks_ || (rules[id].weighted && rules[id].lower > 2 && !is_at_most_one(rules[id]));
    // Counting lemmas refute a shortage among at-most-one constraints, but not if assumptions switch those on.
    return has_knapsacks() || std::ssize(task.assumptions) >= tuning.lp_assumptions;
}

std::int64_t LinearSolver::opening(std::int64_t factor) const {
    std::int64_t const least = oracles_.tuning().lp_opening;
    return least > 0 ? factor * least + oracles_.problem().literals() / work::literals_linearized_per_unit : 0;
}

Oracle& LinearSolver::oracle(Task const& task) {
    Settings const& settings = oracles_.settings(Profile::relaxation);
    if (!translation_) translation_.emplace(oracles_.context(), settings);
    if (translation_->scope() != task.scope) {
        search_.reset();
        levels_.reset();
        translation_->open_scope(task);
        if (task.costs_matter) levels_.emplace(*translation_, task.bound);
    }
    if (!oracle_) oracle_.emplace(*translation_, settings);
    oracle_->catch_up();
    return *oracle_;
}

LinearSearch& LinearSolver::search_without_costs(Task const& task) {
    if (!search_) lists_ = false, search_.emplace(oracle_.value(), nullptr, !task.assumptions.empty());
    return *search_;
}

LinearSearch& LinearSolver::search_below(std::span<Weight const> proved) {
    LevelCost* const level = &levels_.value()[proved.size()];
    if (search_ && search_->level() == level) return *search_;
    search_.reset();
    levels_->fix(proved);
    lists_ = false;
    return search_.emplace(oracle_.value(), level);
}

Oracle& LinearSolver::serve_listing(Turn& turn, Task const& task) {
    Oracle& own = oracle(task);
    turn.use(own, std::bind_front(&LinearSearch::seek, &search_for_listing(task)));
    return own;
}

// What the last search has fixed and cut off holds only below the optimum.
LinearSearch& LinearSolver::search_for_listing(Task const& task) {
    if (search_ && lists_) return *search_;
    search_.reset();
    if (levels_) levels_->fix(task.optimum);
    lists_ = true;
    search_.emplace(oracle_.value(), success_.level ? &levels_.value()[*success_.level] : nullptr);
    if (success_.level) search_->keep_below(task.optimum[*success_.level] + 1);
    return *search_;
}

}  // namespace bvasp::core
