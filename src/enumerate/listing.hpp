// The goals that list answer sets or reason over them.
//
// To add a reasoning mode, put it in this folder, and give it a Task::Goal and a case in listing.cpp.
#pragma once

#include "oracle/oracle.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

/// Takes a share of such a task, and returns when that is done, or on a stop. The scope has an incumbent.
void take_part_in_listing(Oracle& oracle, Task const& task, SharedState& shared);

/// Keeps the answer set, and those that the task does not tell from it, out of the scope. `passing` are further
/// true terms that tell it apart.
void exclude(Oracle& oracle, Task const& task, Interpretation const& model, std::span<Term const> passing = {});

}  // namespace bvasp::core
