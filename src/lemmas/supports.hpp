// Programs state a relation among values by what it forbids or derives. That propagates one way only: from two
// summands to their sum, but not from the sum and one summand to the other. These lemmas give the other ways.
#pragma once

#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {

/// Clauses that say: given these two literals, only those few of an at-least-one clause remain.
Rows<Literal> support_lemmas(RuleSet const& rules, AtLeastOnes const& at_least_ones);

}  // namespace bvasp::core
