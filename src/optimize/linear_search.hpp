// Branch and cut on one level of the costs, or on none, in an oracle that has only the direct engine.
//
// First the relaxation is solved at the root, round by round: with the rows that it violates, with loop formulas, and
// then with other cuts while those raise the bound, or without costs for a fixed number of rounds. From then on it
// propagates and guides the decisions, in the whole tree and in neighbourhoods where the best answer set and the
// relaxation differ (Danna, Rothberg and Le Pape, 2005).
#pragma once

#include "direct/core.hpp"
#include "linear/branching.hpp"
#include "linear/loop_cuts.hpp"
#include "optimize/level_cost.hpp"
#include "optimize/neighbourhoods.hpp"

namespace bvasp::core {

class LinearSearch {
public:
    /// The oracle's scope may gain clauses while this lives, but must not end.
    LinearSearch(Oracle& oracle, LevelCost* level, Monitor& monitor);
    LinearSearch(LinearSearch const&) = delete;
    LinearSearch& operator=(LinearSearch const&) = delete;
    ~LinearSearch();

    /// Looks for an answer set, which with a level must cost less than `best` does. That cost must never rise.
    Verdict step(Interpretation const* best, std::int64_t work);
    /// In place of step(): from now on, answer sets may cost this much on the level, and no more.
    void keep_to(Weight cost) { ceiling_ = level_->below(cost + 1); }
    /// As Oracle::solve(), for a listing.
    Verdict seek(std::span<Term const> assumptions, std::int64_t work);
    /// With a level: no answer set costs less, unless the best one does.
    [[nodiscard]] Weight lower() const { return lower_; }
    /// Whether the first root is done.
    [[nodiscard]] bool is_branching() const { return has_branched_; }

private:
    enum class Phase { rows, cuts, tree };

    Verdict solve(std::span<Term const> assumptions, Budget budget, bool with_relaxation);
    void build();
    LpPropagator::Duty duty(std::size_t further_assumptions);
    Verdict work_at_root(std::int64_t work);
    bool strengthen();
    Verdict search_tree(Interpretation const* best, std::int64_t work);
    void keep_fixings();
    Verdict search_nearby(Interpretation const& best);

    Oracle& oracle_;
    Monitor::Timer& root_timer_;
    LevelCost* level_;
    DirectEngine& engine_;
    Core& core_;
    LpPropagator& propagator_;
    Branching branching_;
    LoopCuts loop_cuts_;
    std::optional<Relaxation> relaxation_;
    std::optional<Neighbourhoods> neighbourhoods_;
    std::optional<Oracle::Ceiling> ceiling_;
    Phase phase_ = Phase::rows;
    Weight lower_;
    double last_objective_ = 0;
    int dodges_ = 0;
    int rounds_ = 0;
    int weak_rounds_ = 0;
    std::int64_t nearby_credit_ = 0;
    std::int64_t failures_ = 0;
    bool has_branched_ = false;
    bool dived_ = false;
};

}  // namespace bvasp::core
