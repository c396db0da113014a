// Symmetries of a program, as lex-leader constraints (Crawford et al., 1996).
//
// Unlike a lemma, such a constraint excludes answer sets. But of each class of symmetric answer sets, all of which cost
// the same, the greatest in one fixed order of the atoms meets them all.
#pragma once

#include "base/lists.hpp"
#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// In each row, the first atoms of the pairs are lexicographically at least the second ones.
using Comparisons = Rows<std::pair<Atom, Atom>>;

/// They keep the costs and the assumptions. The effort is limited, so it may find only some.
Comparisons find_symmetries(RuleSet const& rules, Objective const& objective, std::span<Literal const> assumptions,
                            Tuning const& tuning, Stop const& stop);

}  // namespace bvasp::core
