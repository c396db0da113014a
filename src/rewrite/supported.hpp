// Supported models as answer sets.
//
// A supported model satisfies every rule, and each of its atoms heads a rule whose body holds; in a disjunction, as the
// only true head atom. These are the models of Clark's completion. Writing `not not a` for each positive body atom `a`
// keeps the completion and leaves no positive loop, so the answer sets of the result are the supported models.
#pragma once

#include "program/rules.hpp"

namespace bvasp::core {

/// Rules whose answer sets are the supported models of the given ones. The atoms keep their numbers, and determine the
/// new ones. As in clasp, a rule such as `a :- a, b.` gives `a` no support.
RuleSet with_double_negation(RuleSet const& rules);

}  // namespace bvasp::core
