// Assumptions switch constraints off, and the gates and sums that only those read are then idle. Any solution of the
// other rows extends to them, so their rows would only slow the simplex down and make its solutions fractional.
#pragma once

#include <optional>

#include "direct/trail.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// Takes the literals away from the nodes that are idle under the trail's assignment.
void drop_idle_nodes(Theory const& theory, Trail const& trail, Table<Node, std::optional<Lit>>& lits);

}  // namespace bvasp::core
