// The simplifier (for the paper's smodels -internal and lpcat).
#pragma once

#include "base/stop.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

struct Simplified {
    RuleSet rules;
    /// For each old atom, the new atom that has its value in every answer set, or a constant.
    Table<Atom, Literal> image;
    bool known_tight = false;
};

/// Takes and gives lowered rules, with answer sets in one-to-one correspondence. It removes what is certain,
/// merges equivalent atoms, drops dead, denied and duplicate rules, and numbers the remaining atoms without gaps.
Simplified simplify(RuleSet const& rules, Stop const& stop);

}  // namespace bvasp::core
