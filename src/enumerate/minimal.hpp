// The answer sets in which the conditions that hold are a minimal set.
//
// An answer set is made smaller until that fails, and the clause that asks for a smaller one also keeps all its
// supersets from coming again. So it is right with any engine and any decisions; good ones only save rounds.
#pragma once

#include "enumerate/joint_search.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

/// Starts from the shared state's incumbent. Returns false on a stop.
bool list_minimal(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared);

}  // namespace bvasp::core
