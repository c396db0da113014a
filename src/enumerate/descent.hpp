// Enumeration in constant memory.
//
// A depth-first walk splits on the conditions, and then on the remaining free atoms until one answer set is found.
// Branches are disjoint, so nothing needs to be blocked. Propagation in the direct engine carries the walk while it
// keeps finding answer sets. After too many dead ends it asks the oracle about the current branch: either that is
// empty, and the refutation says how far to back up, or the oracle's answer set guides the walk straight down to it.
// With heuristics, one worker walks the whole tree, and splits by their levels and signs.
#pragma once

#include "engine/direct_engine.hpp"
#include "oracle/oracle.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Descent {
public:
    /// The oracle must be incremental, and its scope must stay as it is. The incumbent guides the first steps.
    Descent(Oracle& oracle, Task const& task, SharedState& shared);

    /// Whether its answer sets come in the order that the heuristics ask for.
    [[nodiscard]] bool is_faithful() const { return faithful_; }
    /// Reports each class of answer sets in the cube, apart from what it gives away. Returns false on a stop.
    bool enumerate(Cube const& cube);

private:
    struct Choice {
        Term term;
        Lit lit;
        Literal name;  // As in a Cube.
        bool first_try = false;
        bool guided = false;
    };
    struct Step {
        std::uint32_t choice;
        bool value;
        bool last;  // The other value is done with, or is someone else's.
    };

    void put_levels_in_order();
    void follow(Interpretation const& guide);
    [[nodiscard]] Lit lit(Step step) const { return choices_[step.choice].lit ^ !step.value; }
    [[nodiscard]] Term term(Step step) const { return choices_[step.choice].term ^ !step.value; }
    bool walk();
    bool replay();
    bool enter_scope();
    bool descend();
    bool accept_leaf();
    bool turn();
    bool consult_oracle();
    void give_away();
    void flush();

    Oracle& oracle_;
    Task const& task_;
    SharedState& shared_;
    DirectEngine& engine_;
    Core& core_;
    std::vector<Lit> scope_;       // Assumed below the path.
    std::vector<Choice> choices_;  // Those that tell answer sets apart come first.
    std::size_t telling_ = 0;
    Table<Atom, Lit> atoms_;
    Lists<Var, Literal> atoms_of_;
    std::size_t kept_ = 0;  // So much of the trail is as it was at the last leaf.
    std::vector<Step> path_;
    std::size_t given_ = 0;  // The length of the cube, whose steps need not be in the order of the choices.
    bool faithful_ = true;
    std::int64_t patience_ = 0;
    Interpretation leaf_;
    std::unique_ptr<Outlet> outlet_;  // It may be null.
};

}  // namespace bvasp::core
