// Looking for better answer sets on one level, by assuming that the cost is below the best so far.
//
// Much of that is in neighbourhoods of the best answer set. One more kind of step needs no bound: it tries simply to
// drop one cost. If the sum of the costs would take a very large circuit, that kind goes first.
#pragma once

#include <array>
#include <random>

#include "optimize/neighbourhoods.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Improver {
public:
    Improver(Oracle& oracle, LevelCost& level);

    /// One call of the oracle. `best` costs `upper` on this level. Returns true if it proves that nothing costs less.
    bool step(SharedState& shared, Incumbent const& best, Weight upper, std::int64_t work);
    /// One call in a neighbourhood, for a level below the one that is being proved. `held` keeps the higher levels
    /// from getting worse. Returns whether it has found a better answer set.
    bool step_below(SharedState& shared, Incumbent const& best, Weight upper, std::vector<Term> held);
    /// Another search has set the preferences.
    void forget_steering() { steered_ = false; }
    /// Whether it is in Tuning::early_proof.
    [[nodiscard]] bool is_early() const { return oracle_.work() < oracle_.tuning().early_proof; }

private:
    void steer(Interpretation const& best);
    bool search_nearby(SharedState& shared, Interpretation const& best, Weight upper);
    bool drop_a_cost(SharedState& shared, Interpretation const& best);
    bool search_everywhere(SharedState& shared, Weight upper, std::int64_t work);

    Oracle& oracle_;
    LevelCost& level_;
    std::mt19937 random_;
    Neighbourhoods neighbourhoods_;
    std::vector<Term> held_;
    std::int64_t drop_credit_ = 0;
    std::int64_t global_work_ = 0;
    std::int64_t failures_ = 0;         // Of neighbourhoods, since the last improvement.
    std::int64_t global_searches_ = 0;  // Likewise.
    std::int64_t failed_drops_ = 0;     // In a row, at the start.
    std::optional<Weight> last_upper_;
    bool steered_ = false;
};

}  // namespace bvasp::core
