// The subsolver that looks for a first answer set under the linear relaxation, or refutes the query by it.
//
// Its best chance is a shortage of capacity, which shows at the root. So it asks for a fair share until the root has
// all rows, and then for one that dwindles. Once it has refuted a query, it leads in the later ones, which are likely
// to be variants of that one. After queries without a shortage, it waits longer before it tests for one.
#pragma once

#include "optimize/linear_solver.hpp"
#include "schedule/subsolver.hpp"

namespace bvasp::core {

/// Null unless there are knapsacks, integers or many assumptions.
std::unique_ptr<Subsolver> make_linear_finder(Team team, LinearSolver& solver);

}  // namespace bvasp::core
