// Brave and cautious consequences. Each round asks for an answer set that settles some open condition.
//
// Decisions follow the last answer set, but try to settle a number of conditions too. The number adapts: too few
// waste rounds, and too many lead the solver far from any answer set.
#pragma once

#include "search/oracle.hpp"
#include "search/task.hpp"

namespace bvasp::core {

/// Starts from the hub's incumbent. Returns whether all conditions are settled, and false on a stop.
bool settle_conditions(Oracle& oracle, Task const& task, Hub& hub);

}  // namespace bvasp::core
