// From a whole program to the plain rules that every later step expects.
#pragma once

#include <memory>

#include "program/program.hpp"

namespace bvasp::core {

/// Rules whose answer sets are the program's, or its supported models if it asks for those. Its atoms keep their
/// numbers, and determine the new ones.
///
/// Externals, assumptions and edges become rules. Afterwards:
/// - no head atom occurs twice, or in its own rule's positive body, and no choice is empty;
/// - a weight body has at most one head atom, and no choice;
/// - no rule has both a long head and a long body.
///
/// With `open_externals`, all that are not released become free, and the assumptions are left out.
std::shared_ptr<RuleSet const> lower(std::shared_ptr<Program const> const& program, bool open_externals = false);

/// Sorts the head, and removes what could only support itself. Returns whether a rule remains.
/// A weight body must have at most one head atom.
bool drop_self_support(Draft& rule);

}  // namespace bvasp::core
