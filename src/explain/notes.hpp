// What else a clash should point to.
#pragma once

#include "explain/annotation.hpp"

namespace bvasp::core {

/// For a clash among these checks: the predicates below them that nothing derives, the notes on missing atoms or else
/// the rules for an atom that is wanted and cannot hold, and the statements that were not understood.
std::vector<Note> notes_on(std::set<std::size_t> const& checks, Annotation const& annotation,
                           std::vector<Note> const& on_missing_atoms);

}  // namespace bvasp::core
