// Brave and cautious consequences. Each round asks for an answer set that settles some open condition.
//
// Decisions follow the last answer set, but try to settle a number of conditions too. The number adapts: too few
// waste rounds, and too many lead the solver far from any answer set. Such a round takes a clause of all open
// conditions, so while rounds settle only a tiny part of them, most just assume one.
#pragma once

#include "enumerate/joint_search.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

/// Starts from the shared state's incumbent. Returns whether all conditions are settled, and false on a stop.
bool settle_conditions(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared);

}  // namespace bvasp::core
