// Warnings of `&dom` atoms that no value can satisfy. They are mostly mistakes, such as a bound that has wrapped around
// in the grounder's 32 bits, and clingcon treats them differently.
#pragma once

#include "integers/theory_atoms.hpp"
#include "program/integers.hpp"

namespace bvasp::core {

/// A line for each of the first few such domains among `atoms`, which `integers` must have been interpreted from.
std::vector<std::string> warnings_of_domains(std::span<IntegerStatement const> statements, TheoryAtoms const& atoms,
                                             IntegerOptions const& options);

}  // namespace bvasp::core
