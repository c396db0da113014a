// Whether a step can be translated by itself.
//
// The answer sets of the steps together are the matching ones of each step alone, as long as no positive loop runs
// through several steps (Oikarinen and Janhunen, 2006). Such a loop would lead from an external that the step defines,
// through a rule of an earlier step, to an external that the step defines.
#pragma once

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

class LoopWatch {
public:
    /// Whether the rules since then may close such a loop, or define an old atom that is not among the sorted `closed`.
    bool step_reaches_back(RuleSet const& rules, Extent since, std::span<Atom const> closed);

private:
    void catch_up(RuleSet const& rules);

    Extent indexed_;
    GrowingLists<Atom, RuleId> readers_;  // The rules that have a head, and the atom in their positive bodies.
    Table<Atom, std::uint32_t> visits_;
    std::uint32_t visit_ = 0;
};

}  // namespace bvasp::core
