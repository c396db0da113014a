// Branch and cut on one level of the costs, or on none, in an oracle with the direct engine.
//
// First the relaxation is solved at the root, round by round: with the rows that it violates, with loop formulas, and
// then with other cuts while those raise the bound, or without costs for a fixed number of rounds. From then on it
// propagates and guides the decisions, in the whole tree or under the assumptions of a neighbourhood.
//
// Without costs, the root is mainly a test for a shortage of capacity. It gets the rows of capacity_rows.hpp, and takes
// sums before clauses, so that the simplex stays small and its ray has few rows. Their premises are the core.
#pragma once

#include "direct/core.hpp"
#include "linear/branching.hpp"
#include "linear/loop_cuts.hpp"
#include "optimize/level_cost.hpp"
#include "oracle/oracle.hpp"

namespace bvasp::core {

class LinearSearch {
public:
    /// The oracle's scope may gain clauses while this lives, but must not end.
    /// With `names_cores`, and no level, Oracle::failed() tells which assumptions a refutation rests on.
    LinearSearch(Oracle& oracle, LevelCost* level, bool names_cores = false);
    LinearSearch(LinearSearch const&) = delete;
    LinearSearch& operator=(LinearSearch const&) = delete;
    ~LinearSearch();

    /// From now on, answer sets must cost less than this on the level. The limit must never rise.
    void keep_below(Weight cost);
    /// The same for the cost of this answer set, which decisions then follow.
    void improve_on(Interpretation const& best);

    /// Works on the root, or else looks for an answer set in the tree.
    Verdict step(std::int64_t work) { return phase_ == Phase::tree ? search_tree(work) : work_at_root(work); }
    /// As Oracle::solve(), for a listing. It finishes the root first.
    Verdict seek(std::span<Term const> assumptions, std::int64_t work);
    /// As Oracle::solve(), while has_dived().
    Verdict solve(std::span<Term const> assumptions, Budget budget, bool with_relaxation = true);

    [[nodiscard]] LevelCost* level() const { return level_; }
    /// With a level: no answer set costs less, unless it is at the limit or above.
    [[nodiscard]] Weight lower() const { return lower_; }
    /// Whether the root has yet to meet all rows of the program, which is where a plain shortage of capacity shows.
    [[nodiscard]] bool is_adding_rows() const { return phase_ == Phase::rows; }
    /// Whether the first root is done.
    [[nodiscard]] bool has_branched() const { return has_branched_; }
    /// Whether it is in the tree, and past its first dive.
    [[nodiscard]] bool has_dived() const { return phase_ == Phase::tree && dived_; }
    /// With a level: what the relaxation gave the free atoms at the last root.
    [[nodiscard]] Table<Atom, float> const& root_values() const { return root_values_; }

private:
    enum class Phase : std::uint8_t { rows, cuts, tree };

    [[nodiscard]] std::vector<Term> premises() const;
    void note_root_values();
    bool reach_root(Verdict& verdict);
    void build(Table<Node, std::optional<Lit>> lits);
    LpPropagator::Duty duty(std::size_t further_assumptions);
    Verdict work_at_root(std::int64_t work);
    bool strengthen();
    Verdict search_tree(std::int64_t work);
    void keep_fixings();

    Oracle& oracle_;
    Monitor::Timer& root_timer_;
    LevelCost* level_;
    bool names_cores_;
    DirectEngine& engine_;
    Core& core_;
    LpPropagator& propagator_;
    Branching branching_;
    LoopCuts loop_cuts_;
    std::optional<Relaxation> relaxation_;
    Table<Atom, float> root_values_;
    Interpretation followed_;      // By the decisions.
    std::optional<Weight> limit_;  // The costs above the level's offset must be below it,
    Term upper_bound_;             // which is what this term says.
    Phase phase_ = Phase::rows;
    Weight lower_;
    double last_objective_ = 0;
    int dodges_ = 0;
    int rounds_ = 0;
    int weak_rounds_ = 0;
    bool has_branched_ = false;
    bool dived_ = false;
};

}  // namespace bvasp::core
