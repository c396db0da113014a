// Enumeration by backtracking, with conflict-driven search in each branch (Gebser, Kaufmann, Neumann and Schaub, 2007).
//
// A depth-first walk splits on the conditions, and then on the remaining free atoms until one answer set is found.
// Branches are disjoint, so nothing needs to be blocked, and a branch can be handed to another thread. The next answer
// set is sought in three ways, each when the one before has used up what Pace allows:
//
// 1. The walk goes on by propagation alone, and flips its last open step at a dead end.
// 2. The direct engine searches the current branch, and learns. The walk then follows it to the answer set.
// 3. The walk restarts: a few clauses block all the branches that are done, and both engines and the relaxation search
//    the rest of the cube at once. So no answer set has to wait for the refutation of one hard branch.
//
// With heuristics, one thread walks the whole tree, and splits by their levels and signs.
#pragma once

#include "enumerate/joint_search.hpp"
#include "enumerate/pace.hpp"
#include "enumerate/split_order.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Descent {
public:
    enum class Outcome : std::uint8_t { finished, handed_back, stopped };

    /// Whether it can list the answer sets of the task, in the order that the heuristics ask for.
    static bool suits(OraclePool& oracles, Task const& task);

    /// The oracle's scope must stay as it is. The incumbent guides the first steps.
    Descent(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared);

    /// Reports each class of answer sets in the cube, apart from what it gives away. Unless it `persists`, it gives
    /// away all that is left where it would restart.
    Outcome enumerate(Cube const& cube, bool persists);
    /// The answer sets that it has reported since the last call.
    std::int64_t take_count() { return std::exchange(reported_, 0); }

private:
    struct Step {
        Lit lit;
        Literal name;        // As in a Cube.
        std::uint32_t next;  // All choices before this place have values once the step is taken.
        bool telling;        // Its two values lead to different classes of answer sets.
        bool last;           // The other value is done with, or is someone else's.
    };
    /// What is known of the branch at the end of the path.
    enum class Branch : std::uint8_t { open, leaf, dead_end, needs_search, needs_restart, done };

    Outcome walk(bool persists);
    Branch replay();
    bool enter_scope();
    bool has_new_added_clauses();
    Branch descend();
    Branch visit_leaf();
    Branch meet_dead_end();
    bool close_branch();
    Branch turn();
    Branch search();
    Branch restart();
    void block_done_branches();
    void follow(Interpretation const& answer_set);
    bool give_away();
    void hand_back();
    [[nodiscard]] std::vector<Literal> names_of(std::size_t steps) const;
    void give_cube(std::vector<Literal> literals);
    void flush();

    Oracle& oracle_;
    JointSearch& joint_;
    Task const& task_;
    SharedState& shared_;
    DirectEngine& engine_;
    Core& core_;
    SplitOrder order_;
    Pace pace_;
    std::unique_ptr<Outlet> outlet_;

    std::int64_t reported_ = 0;
    std::size_t added_clauses_ = 0;  // Of the user, that the engine has.
    std::vector<Lit> scope_;         // Assumed below the path.
    std::vector<Step> path_;
    std::size_t given_ = 0;   // So many steps are the cube.
    std::size_t anchor_ = 0;  // So many keep the walk from what it has reported or given away. The rest are tentative.
    bool following_ = false;  // The first signs of the choices lead to a leaf.

    Table<Atom, Lit> atoms_;
    Lists<Var, Literal> atoms_of_;
    Interpretation leaf_;
    std::size_t kept_ = 0;   // So much of the trail is as it was at the last leaf.
    Interpretation tested_;  // An answer set that needs no test if it is the next leaf.
};

}  // namespace bvasp::core
