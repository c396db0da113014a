#include "enumerate/listing.hpp"

#include <thread>

#include "enumerate/consequences.hpp"
#include "enumerate/descent.hpp"

namespace bvasp::core {
namespace {

void wait_for_cubes() { std::this_thread::sleep_for(std::chrono::microseconds(300)); }

void enumerate_cubes(Oracle& oracle, Task const& task, SharedState& shared) {
    Descent descent(oracle, task, shared.incumbent()->model);
    while (!oracle.stop().raised()) {
        std::optional<Cube> const cube = shared.take_cube();
        if (!cube) {
            wait_for_cubes();
        } else if (descent.enumerate(*cube, shared)) {
            shared.finish_cube();
        }
    }
}

// For solver processes. Returns false on a stop.
bool enumerate_by_blocking(Oracle& oracle, Task const& task, SharedState& shared) {
    for (Interpretation model = shared.incumbent()->model;; model = oracle.model()) {
        shared.report(model);
        if (oracle.stop().raised()) return false;
        exclude(oracle, task, model);
        Verdict const verdict = oracle.solve();
        if (verdict != Verdict::satisfiable) return verdict == Verdict::unsatisfiable;
    }
}

}  // namespace

void take_part_in_listing(Oracle& oracle, Task const& task, SharedState& shared) {
    bool const enumerating = task.goal == Task::Goal::enumerate;
    if (enumerating && oracle.is_incremental() && oracle.tuning().descent > 0)
        return enumerate_cubes(oracle, task, shared);
    // The other ways do not split, so one worker takes the whole space.
    if (!shared.take_cube()) return wait_for_cubes();
    if ((enumerating ? enumerate_by_blocking : settle_conditions)(oracle, task, shared)) shared.finish_cube();
}

void exclude(Oracle& oracle, Task const& task, Interpretation const& model) {
    std::vector<Term> differs;
    if (task.conditions) {
        for (std::size_t i = 0; i < task.conditions->size(); ++i) {
            auto const condition = (*task.conditions)[i];
            differs.push_back(oracle.completion().all_hold(condition) ^ all_hold(condition, model));
        }
    } else {
        for (Atom const atom : oracle.completion().free_atoms())
            differs.push_back(oracle.holds(Literal(atom, model[atom])));
    }
    oracle.scope().require_any(std::move(differs));
}

}  // namespace bvasp::core
