// What the subsolvers of an optimisation have in common: the open level, its bounds, and a pool of good answer sets.
#pragma once

#include <random>

#include "optimize/cost_levels.hpp"
#include "schedule/subsolver.hpp"

namespace bvasp::core {

/// It lives for one task. Any thread may call any member but gap().
class Optimization {
public:
    /// The highest level whose optimum is not proved, as it was at one moment.
    struct Gap {
        std::shared_ptr<Incumbent const> best;
        std::size_t level;
        Weight lower;
        Weight upper;

        /// The optimal costs of the levels above.
        [[nodiscard]] std::span<Weight const> proved() const { return std::span(best->costs).first(level); }
    };

    Optimization(Team team, CostLevels& levels) : team_(team), levels_(levels) {}

    [[nodiscard]] Team const& team() const { return team_; }
    [[nodiscard]] CostLevels& levels() const { return levels_; }
    /// For Subsolver::promise() alone: the gap when a turn last ended. Nothing if all levels are proved.
    std::optional<Gap> const& gap();
    /// The gap now, while the turn goes on, for a search in it: the levels above are fixed in the translation.
    std::optional<Gap> next(Turn& turn);

    /// Passes the answer set on, and credits the turn if it is better than the gap's best. Returns whether it is.
    bool report(Turn& turn, Gap const& gap, Interpretation const& model);
    /// No answer set costs less than this on the gap's level, unless the best one does.
    void raise_lower(Turn& turn, Gap const& gap, Weight lower);
    /// Decisions follow the best answer set, but try to avoid every cost of the level (Nadel, 2019).
    void steer(Oracle& oracle, Incumbent const& best, std::size_t level);
    /// One of the best answer sets so far other than this one, or null.
    std::shared_ptr<Incumbent const> other_answer_set(Incumbent const& best, std::mt19937& random);

    [[nodiscard]] bool is_early() const { return team_.work < team_.tuning().early_proof; }
    [[nodiscard]] bool is_stable() const;
    /// Whether the only step towards better answer sets is to drop single costs, since their sum is very large.
    bool only_drops(Gap const& gap);
    /// The part of the search for better answer sets that goes to neighbourhoods. It falls with each failure.
    [[nodiscard]] double share_of_neighbourhoods() const;

    std::atomic<std::int64_t> failures = 0;      // Of neighbourhoods, since the last better answer set.
    std::atomic<std::int64_t> failed_drops = 0;  // In a row, while there are only drops.

private:
    std::optional<Gap> current_gap();
    [[nodiscard]] bool has_pool() const { return team_.oracles.threads() > 1; }
    void keep(std::shared_ptr<Incumbent const> answer_set);
    [[nodiscard]] double gain_for(Gap const& gap, Weight progress) const;

    Team team_;
    CostLevels& levels_;
    std::optional<Gap> gap_;   // For the promises,
    std::int64_t gap_at_ = 0;  // and the work of the task when it was taken.
    std::mutex mutex_;
    std::vector<std::shared_ptr<Incumbent const>> pool_;  // The best first. Only crossover reads it.
    Costs last_costs_;                                    // Of the best answer set that current_gap() has seen,
    std::size_t last_level_ = 0;                          // and the level that was open then.
    std::atomic<std::int64_t> changed_at_ = 0;            // The work of the task when either last changed.
};

// The subsolvers, each in the file of its name. The profile tells the engine.
std::unique_ptr<Subsolver> make_core_search(Optimization& optimization, Profile profile);
std::unique_ptr<Subsolver> make_bisection(Optimization& optimization, Profile profile);
std::unique_ptr<Subsolver> make_branch_and_bound(Optimization& optimization, Profile profile);

}  // namespace bvasp::core
