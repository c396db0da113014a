// The atoms that depend on no positive loop, for the checker.
#pragma once

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// Brings the marks up to date with the rules that came after `since`. `in_head` lists the rules of each atom.
void mark_acyclic_atoms(RuleSet const& rules, GrowingLists<Atom, RuleId> const& in_head, Extent since,
                        Valuation<Atom>& acyclic);

}  // namespace bvasp::core
