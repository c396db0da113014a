#include "enumerate/listing.hpp"

#include <thread>

#include "enumerate/consequences.hpp"
#include "enumerate/descent.hpp"
#include "enumerate/minimal.hpp"

namespace bvasp::core {
namespace {

void wait_for_cubes() { std::this_thread::sleep_for(std::chrono::microseconds(300)); }

void enumerate_cubes(Descent& descent, Stop const& stop, SharedState& shared) {
    while (!stop.raised()) {
        std::optional<Cube> const cube = shared.take_cube();
        if (!cube) {
            wait_for_cubes();
        } else if (descent.enumerate(*cube)) {
            shared.finish_cube();
        }
    }
}

// For solver processes, integers, the user's propagators, and heuristics that the descent cannot follow. Returns false
// on a stop.
bool enumerate_by_blocking(Oracle& oracle, Task const& task, SharedState& shared) {
    Problem const& problem = oracle.problem();
    // The best answer set need not be the first by the heuristics, nor the one that propagators last saw.
    bool solve = !task.optimum.empty() && oracle.is_incremental() && (problem.guided || problem.clients != nullptr);
    for (Interpretation model = shared.incumbent()->model;; solve = true) {
        Verdict const verdict = solve ? oracle.solve({}, {.faithful = true}) : Verdict::satisfiable;
        if (verdict != Verdict::satisfiable) return verdict == Verdict::unsatisfiable;
        if (solve) model = oracle.model();
        auto const passing =
            problem.clients != nullptr ? oracle.direct_engine().passing_literals() : std::vector<Term>();
        if (shared.report(model)) exclude(oracle, task, model, passing);
        if (oracle.stop().raised()) return false;
    }
}

}  // namespace

void take_part_in_listing(Oracle& oracle, Task const& task, SharedState& shared) {
    bool const enumerating = task.goal == Task::Goal::enumerate;
    if (enumerating && oracle.is_incremental() && oracle.tuning().descent > 0 && oracle.problem().clients == nullptr &&
        oracle.problem().integers.empty()) {
        Descent descent(oracle, task, shared);
        if (descent.is_faithful()) return enumerate_cubes(descent, oracle.stop(), shared);
    }
    // The other ways do not split, so one worker takes the whole space.
    while (!shared.take_cube()) {
        if (oracle.stop().raised()) return;
        wait_for_cubes();
    }
    auto* const way = enumerating                        ? enumerate_by_blocking
                      : task.goal == Task::Goal::minimal ? list_minimal
                                                         : settle_conditions;
    if (way(oracle, task, shared)) shared.finish_cube();
}

void exclude(Oracle& oracle, Task const& task, Interpretation const& model, std::span<Term const> passing) {
    std::vector<Term> differs;
    if (task.conditions) {
        for (std::size_t i = 0; i < task.conditions->size(); ++i) {
            auto const condition = (*task.conditions)[i];
            differs.push_back(oracle.completion().all_hold(condition) ^ all_hold(condition, model));
        }
    } else {
        Problem const& problem = oracle.problem();
        bool const by_digits = problem.values_count && oracle.theory().integers().empty();
        for (Atom const atom : oracle.completion().free_atoms()) {
            if (by_digits || !problem.is_digit(atom)) differs.push_back(oracle.holds(Literal(atom, model[atom])));
        }
        for (IntegerId const id : oracle.theory().integers().ids()) {
            if (!problem.values_count) break;
            Weight const value = problem.integers.value(id, model);
            differs.insert(differs.end(),
                           {!oracle.theory().at_least(id, value), oracle.theory().at_least(id, value + 1)});
        }
        for (Term const term : passing) differs.push_back(!term);
    }
    oracle.scope().require_any(std::move(differs));
}

}  // namespace bvasp::core
