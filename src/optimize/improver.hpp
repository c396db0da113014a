// Looking for better answer sets on one level, by assuming that the cost is below the best so far.
//
// Large-neighbourhood search also assumes most of the best answer set's choices. The size of each kind of
// neighbourhood adapts: it grows when it is refuted at once, and shrinks when the solver runs out of conflicts.
// One more kind needs no bound: it tries simply to drop one cost of the best answer set. If the sum of the costs
// would take a very large circuit, that kind goes first.
#pragma once

#include <array>
#include <random>

#include "optimize/level_cost.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Improver {
public:
    Improver(Oracle& oracle, LevelCost& level);

    /// One call of the oracle. `best` costs `upper` on this level. Returns true if it proves that nothing costs less.
    bool step(SharedState& shared, Incumbent const& best, Weight upper, std::int64_t work);
    /// Whether it is in Tuning::early_proof.
    [[nodiscard]] bool is_early() const { return oracle_.work() < oracle_.tuning().early_proof; }

private:
    enum class Neighbourhood { scattered, run, costs, one_cost };
    struct Account {
        Neighbourhood kind;
        double freed = 0.2;
        std::int64_t work = 0;
    };

    void steer(Interpretation const& best);
    std::vector<Term> avoided(Interpretation const& best, bool incurred);
    std::vector<Term> kept(Interpretation const& best, Neighbourhood kind, double freed);
    void search_nearby(SharedState& shared, Interpretation const& best, Weight upper);
    bool free_a_share(SharedState& shared, Interpretation const& best, Weight upper, Account& account);
    bool drop_a_cost(SharedState& shared, Interpretation const& best);
    bool search_everywhere(SharedState& shared, Weight upper, std::int64_t work);

    Oracle& oracle_;
    LevelCost& level_;
    std::mt19937 random_;
    std::array<Account, 4> accounts_{
        {{Neighbourhood::scattered}, {Neighbourhood::run}, {Neighbourhood::costs}, {Neighbourhood::one_cost}}};
    std::int64_t global_work_ = 0;
    std::int64_t failures_ = 0;      // Of neighbourhoods, since the last improvement.
    std::int64_t failed_drops_ = 0;  // In a row, at the start.
    std::optional<Weight> steered_for_;
};

}  // namespace bvasp::core
