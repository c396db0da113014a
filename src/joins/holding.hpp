// From the factors of a join to a constraint that is held back, in which all is tables and tests on numbers.
//
// The search cannot hand an undefined operation back to the grounder. So a comparison becomes a test only if it is
// defined for all values in the tables. Any other comparison, and each negated atom, is evaluated now for all values of
// its own variables, and becomes one more table.
#pragma once

#include "joins/elimination.hpp"

namespace bvasp::joins {

/// Nothing if one of those further tables would have more rows than `most_rows`.
std::optional<core::HeldConstraint> hold_back(Factors const& factors, double most_rows, Workbench const& bench);

}  // namespace bvasp::joins
