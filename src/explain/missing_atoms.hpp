// Why the grounder has never derived an atom.
//
// The program is ground once more, without its constraints. For each rule that has the atom's predicate in its head, a
// probe shows each start of the body that has an instance for the atom. The literal after the longest is to blame. If
// that is a ground atom, it is followed up in turn.
#pragma once

#include <functional>

#include "bvasp/explain.hpp"
#include "input/program_text.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// An atom as it is written, and values for its variables.
struct BoundAtom {
    std::string text;
    std::vector<std::pair<std::string, std::string>> values{};
};

/// The atoms that the constraints of a small clash need to hold.
std::vector<BoundAtom> atoms_needed_by(std::vector<Instances> const& clash);

/// Notes on those of the atoms that the grounder does not know. `ground` takes a text, and more text to add.
std::vector<Note> notes_on_missing(std::vector<BoundAtom> atoms, ProgramText const& text,
                                   std::function<Program(ProgramText, std::string const&)> const& ground);

}  // namespace bvasp::core
