// One worker's part in an optimisation: it goes through the levels, highest first, and fixes each one once any
// worker has proved its optimum.
#pragma once

#include <deque>

#include "optimize/cores.hpp"
#include "optimize/improver.hpp"

namespace bvasp::core {

class Optimizer {
public:
    explicit Optimizer(Oracle& oracle);

    /// Restricts the scope to costs that are lexicographically at most the bound.
    void require_at_most(Costs const& bound);
    /// Restricts the scope to these optimal costs of the first levels.
    void fix_levels(std::span<Weight const> optimum);
    /// The first level that is not fixed, if there is one.
    LevelCost* open_level() { return fixed_.size() < levels_.size() ? &levels_[fixed_.size()] : nullptr; }
    LevelCost& level(std::size_t number) { return levels_[number]; }
    /// On how many levels its own search has shown that nothing costs less than the optimum.
    [[nodiscard]] std::size_t levels_proved(Costs const& optimum) const;
    void run(SharedState& shared, std::int64_t effort);
    /// From extracting cores to improving answer sets, or back. It needs an incremental engine.
    void switch_search() { uses_cores_ = !uses_cores_; }

private:
    struct Turn {
        Weight lower = 0;  // At its start.
        std::int64_t work = 0;
    };

    [[nodiscard]] bool pays(Weight upper, std::int64_t effort) const;
    [[nodiscard]] std::int64_t weight_of_cores(Weight upper, std::int64_t effort) const;
    void step(SharedState& shared, Incumbent const& best, std::int64_t work);
    void bisect(SharedState& shared, Weight upper, std::int64_t work);
    void serve_lower_level(SharedState& shared, Incumbent const& best);
    void publish(SharedState& shared, Weight lower);

    Oracle& oracle_;
    bool uses_cores_;
    std::deque<LevelCost> levels_;
    Costs fixed_;
    std::map<std::size_t, Weight> published_;  // Its last lower bound for each level.
    std::optional<Cores> cores_;
    Turn last_turn_;  // Of the search for cores.
    int halvings_ = 0;
    Weight last_upper_ = 0;
    std::int64_t stable_turns_ = 0;
    std::optional<Improver> improver_;
    std::map<std::size_t, Improver> lower_improvers_;  // By level.
    std::size_t served_level_ = 0;
    std::int64_t lower_credit_ = 0;
};

}  // namespace bvasp::core
