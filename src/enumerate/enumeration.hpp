// The subsolver that enumerates by a descent on each thread. descent.hpp has the method.
//
// One thread of all starts on the whole task. The others get the branches that it gives away, as cubes. After an
// optimisation they hand those back if they turn out hard, since the leader's engine knows why the bound holds.
#pragma once

#include "optimize/linear_solver.hpp"
#include "schedule/subsolver.hpp"

namespace bvasp::core {

/// Null if a descent cannot list the task's answer sets. A turn of it lasts until the task is over.
std::unique_ptr<Subsolver> make_enumeration(Team team, LinearSolver& linear);

}  // namespace bvasp::core
