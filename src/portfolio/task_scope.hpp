// What every kind of worker does when a task brings a new scope.
#pragma once

#include "optimize/optimizer.hpp"
#include "task/task.hpp"

namespace bvasp::core {

/// Opens the task's scope in the oracle, with its bound and its exclusions. There is an optimizer afterwards exactly
/// if costs matter.
void open_task_scope(Oracle& oracle, std::optional<Optimizer>& optimizer, Task const& task);

}  // namespace bvasp::core
