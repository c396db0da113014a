// The subsolver that walks towards a first answer set, or a better one. local/walk.hpp has the method.
#pragma once

#include "optimize/optimization.hpp"

namespace bvasp::core {

/// `optimization` is null unless the task is to optimise. Null if the program or the task does not suit a walk.
std::unique_ptr<Subsolver> make_local_search(Team team, Optimization* optimization);

}  // namespace bvasp::core
