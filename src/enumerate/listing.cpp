#include "enumerate/listing.hpp"

#include <thread>

#include "enumerate/consequences.hpp"
#include "enumerate/descent.hpp"
#include "enumerate/minimal.hpp"

namespace bvasp::core {
namespace {

void wait_for_cubes() { std::this_thread::sleep_for(std::chrono::microseconds(300)); }

// Nothing on a stop. The cube of the whole task is left to the leader.
std::optional<Cube> next_cube(bool leads, Stop const& stop, SharedState& shared) {
    for (; !stop.raised(); wait_for_cubes()) {
        std::optional<Cube> cube = shared.take_cube();
        if (!cube) continue;
        if (leads || !cube->literals.empty()) return cube;
        shared.give_cube(*cube);
        shared.finish_cube();
    }
    return std::nullopt;
}

void enumerate_cubes(Oracle& oracle, JointSearch& joint, bool leads, Task const& task, SharedState& shared) {
    std::optional<Descent> descent;
    while (std::optional<Cube> const cube = next_cube(leads, oracle.stop(), shared)) {
        if (!descent) descent.emplace(oracle, joint, task, shared);
        Descent::Outcome const outcome = descent->enumerate(*cube, leads || task.optimum.empty());
        if (outcome != Descent::Outcome::stopped) shared.finish_cube();
        if (outcome != Descent::Outcome::finished) return;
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

// The ways that do not split. Returns false on a stop.
bool list_alone(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared) {
    if (task.goal == Task::Goal::enumerate) return enumerate_by_blocking(oracle, task, shared);
    return (task.goal == Task::Goal::minimal ? list_minimal : settle_conditions)(oracle, joint, task, shared);
}

}  // namespace

void take_part_in_listing(Oracle& oracle, ListingRole const& role, Task const& task, SharedState& shared) {
    JointSearch joint(oracle, task, role.assistants);
    if (task.goal == Task::Goal::enumerate && Descent::suits(oracle, task)) {
        enumerate_cubes(oracle, joint, role.leads, task, shared);
    } else if (role.leads && next_cube(true, oracle.stop(), shared) && list_alone(oracle, joint, task, shared)) {
        shared.finish_cube();
    }
    while (!oracle.stop().raised()) wait_for_cubes();
}

void exclude(Oracle& oracle, Task const& task, Interpretation const& model, std::span<Term const> passing) {
    std::vector<Term> differs;
    if (task.conditions) {
        for (std::size_t i = 0; i < task.conditions->size(); ++i)
            differs.push_back(term_of(oracle, task, condition_name(i) ^ all_hold((*task.conditions)[i], model)));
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
