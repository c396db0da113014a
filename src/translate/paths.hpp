// Loops by reachability: the path that derives an atom, as gates along a vertex elimination (after
// Rankooh and Rintanen, 2022).
//
// Acyclicity refutes an unfounded set only by trying the ways in which its atoms could select their rules, and that
// takes exponentially many conflicts. Here an arc means that the bodies along some path hold, so unit propagation
// finds an atom false as soon as all paths to it are cut. The price is a gate for each triangle.
//
// A rule with several premises is followed through one of them. Without such rules, no unfounded set is left.
#pragma once

#include "translate/elimination.hpp"

namespace bvasp::core {

/// Adds clauses that hold in every answer set. The component must have no head cycle, and the plan must be complete.
void add_paths(Completion& completion, Component component, Elimination const& elimination,
               EliminationPlan const& plan);

}  // namespace bvasp::core
