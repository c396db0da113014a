// From a ground theory atom back to where it was written.
#pragma once

#include "integers/theory_atoms.hpp"

namespace bvasp::core {

/// The start of a message: "FILE:LINE: ". If several atoms in the text could have given this one, it names them, as in
/// "a.lp:3 or a.lp:7: ". It is empty if there is no text. Each call parses the text again.
std::string place_of(TheoryAtoms::Entry const& entry, TheoryAtoms const& atoms);
/// Likewise for the first theory atom in the text that has none of the names of integer constraints, or for any if
/// those are not `interpreted`.
std::string place_of_foreign_atom(TheoryPlaces const& places, bool interpreted);

}  // namespace bvasp::core
