// The ranges of the variables, from the statements that always hold.
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

using Range = std::pair<Weight, Weight>;
using Ranges = Table<IntegerId, Range>;

/// Fails on an overflow.
Range range_of(LinearExpression const& expression, Ranges const& ranges);

/// Nothing that a solution needs is outside. If there is none, a range may be empty. For difference logic it sets
/// Integers::bottomless. `variables` includes variable 0.
Ranges find_ranges(Integers& integers, std::size_t variables, Valuation<Atom> const& facts,
                   IntegerOptions const& options);

}  // namespace bvasp::core
