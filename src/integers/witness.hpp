// The values that clingo-dl shows for an answer set.
//
// Any solution would do. It gives the least one in which no variable is negative, and then moves each connected part
// so that its origin is 0. So a schedule starts everything as early as it can.
#pragma once

#include "program/integers.hpp"

namespace bvasp::core {

/// Replaces the model's values, all but the objective's. Returns which variables are in a constraint that is in force.
Valuation<IntegerId> settle_on_least_values(Integers const& integers, Interpretation& model);

}  // namespace bvasp::core
