// Looking for better answer sets on one level.
#pragma once

#include <random>

#include "search/level_cost.hpp"
#include "search/task.hpp"

namespace bvasp::core {

class Improver {
public:
    Improver(Oracle& oracle, LevelCost& level);

    /// Searches near the best answer set, which costs `upper` on this level.
    void search_nearby(Hub& hub, Incumbent const& best, Weight upper);
    /// Searches everywhere. Returns true if it proves that nothing costs less.
    bool search_all(Hub& hub, Incumbent const& best, Weight upper, std::int64_t effort);

private:
    Oracle& oracle_;
    LevelCost& level_;
    std::mt19937 random_;
    double freed_ = 0.2;
};

}  // namespace bvasp::core
