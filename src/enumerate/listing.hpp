// The goals that list answer sets or reason over them.
//
// To add a reasoning mode, put it in this folder, and give it a Task::Goal and a case in listing.cpp.
#pragma once

#include "enumerate/joint_search.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

/// One worker's part in such a task.
struct ListingRole {
    /// One worker of all starts on the whole task. The others get the branches that it gives away. After an
    /// optimisation they hand those back if they turn out hard, since the leader knows why the bound holds.
    bool leads = false;
    std::vector<Assistant> assistants{};
};

/// Takes a share of such a task, and returns on a stop, which the end of the task brings too. The scope has an
/// incumbent.
void take_part_in_listing(Oracle& oracle, ListingRole const& role, Task const& task, SharedState& shared);

/// Keeps the answer set, and those that the task does not tell from it, out of the scope. `passing` are further
/// true terms that tell it apart.
void exclude(Oracle& oracle, Task const& task, Interpretation const& model, std::span<Term const> passing = {});

}  // namespace bvasp::core
