#include "portfolio/task_scope.hpp"

#include "enumerate/listing.hpp"

namespace bvasp::core {

void open_task_scope(Oracle& oracle, std::optional<Optimizer>& optimizer, Task const& task) {
    optimizer.reset();
    oracle.open_scope(task.assumptions, task.final);
    if (task.costs_matter) optimizer.emplace(oracle).require_at_most(task.bound);
    if (!task.excluded.empty()) oracle.representatives().give_up(oracle.theory());
    for (Interpretation const& model : task.excluded) exclude(oracle, task, model);
}

}  // namespace bvasp::core
