// The objective in one scope of a translation. Its levels are proved one after another, the highest first, and each is
// then fixed to its optimum.
#pragma once

#include <deque>

#include "optimize/cores.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class CostLevels {
public:
    /// Assumptions for a search below some cost.
    struct Ceiling {
        std::vector<Term> terms;
        std::shared_ptr<Cores const> cores;  // If some terms come from them.

        /// After a refutation: whether that shows that no answer set costs less.
        [[nodiscard]] bool is_valid() const { return !cores || !cores->has_lost_symmetry(); }
    };

    /// Restricts the scope to costs that are lexicographically at most the bound.
    CostLevels(SharedTranslation& translation, Costs const& bound);

    [[nodiscard]] std::size_t size() const { return levels_.size(); }
    LevelCost& operator[](std::size_t level) { return levels_[level]; }
    /// Restricts the scope to these optimal costs of the first levels.
    void fix(std::span<Weight const> optimum);
    /// The search for cores on that level. It is null unless that is the first one that is not fixed.
    std::shared_ptr<Cores> cores(std::size_t level);
    /// With what the cores know, if the engine is the direct one. For CaDiCaL, each further sum is a large circuit.
    Ceiling below(std::size_t level, Weight cost, Engines engine);
    /// Whether cores have proved at least half of the fixed levels.
    [[nodiscard]] bool is_proved_by_cores() const { return 2 * fixed_by_cores_ >= fixed_; }

private:
    SharedTranslation& translation_;
    std::deque<LevelCost> levels_;
    std::mutex mutex_;
    std::atomic<std::size_t> fixed_ = 0;
    std::atomic<std::size_t> fixed_by_cores_ = 0;
    std::shared_ptr<Cores> cores_;
};

}  // namespace bvasp::core
