// The ranges of the variables, from the statements that always hold.
#pragma once

#include "integers/integer_step.hpp"
#include "program/program.hpp"

namespace bvasp::core {

using Range = std::pair<Weight, Weight>;
using Ranges = Table<IntegerId, Range>;

/// Fails on an overflow.
Range range_of(LinearExpression const& expression, Ranges const& ranges);
Ranges ranges_of(IntegerSystem<Literal> const& system);

struct StepRanges {
    /// Nothing that a solution needs is outside. If there is none, a range may be empty.
    Ranges ranges;
    /// Difference logic has no ranges of its own. These have room for any solution whose paths are at most so long.
    Weight longest_path = 0;
};

/// The variables of earlier steps keep their ranges, unless the longest path has grown.
StepRanges find_ranges(Program const& program, IntegerStep const& step, IntegerOptions const& options);

}  // namespace bvasp::core
