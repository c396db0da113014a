// From the statements about integers to rules, linear constraints of one form, and resources.
//
// Whatever is new is determined by the atoms and the values, so the answer sets correspond one to one.
#pragma once

#include "integers/integer_step.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// Moves all of the step but its names into the program. On a failure the program stays as it was.
void lower_integers(Program& program, IntegerStep& step, IntegerOptions const& options);

}  // namespace bvasp::core
