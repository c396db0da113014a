// Loops through an odd number of negations. Without them, rules alone always have an answer set.
#pragma once

#include "program/rules.hpp"

namespace bvasp::core {

/// The atoms of those components of the dependency graph that have an odd loop. A choice forces nothing, so it makes no
/// dependency.
Valuation<Atom> in_components_with_odd_loops(RuleSet const& rules);

}  // namespace bvasp::core
