// The subsolver that looks for a first answer set near an earlier one.
#pragma once

#include "schedule/subsolver.hpp"

namespace bvasp::core {

/// Null unless the task is to find an answer set, and has a start.
std::unique_ptr<Subsolver> make_warm_start(Team team);

}  // namespace bvasp::core
