// From the statements about integers to rules and to linear constraints of one form.
//
// Whatever is new is determined by the atoms and the values, so the answer sets correspond one to one.
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

/// Completes the integers, and makes them the program's. `variables` includes variable 0.
void lower_integers(Program& program, Integers integers, std::size_t variables, IntegerOptions const& options);

}  // namespace bvasp::core
