// Gives the theory atoms of clingo-dl and clingcon their meaning.
#pragma once

#include "integers/theory_atoms.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// Takes the atoms of the program's current step, and adds to its integers. On a failure it adds nothing.
/// The options must name a theory.
void interpret_integers(Program& program, TheoryAtoms const& atoms, IntegerOptions const& options);

}  // namespace bvasp::core
