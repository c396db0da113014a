// Which subsolvers there are. The table is in subsolvers.cpp.
#pragma once

#include "enumerate/question.hpp"
#include "optimize/branch_and_cut.hpp"
#include "schedule/scheduler.hpp"

namespace bvasp::core {

/// The state that several subsolvers of one task share. It must outlive their turns.
struct TaskState {
    /// `levels` may be null unless the task is to optimise.
    TaskState(Team given, CostLevels* levels, LinearSolver& solver);

    /// How many threads can work on the task.
    [[nodiscard]] std::size_t threads() const {
        return !question || question->is_parallel() ? team.oracles.threads() : 1;
    }
    /// An entry for each row of the table.
    std::vector<Scheduler::Entry> make_subsolvers();

    Team team;
    LinearSolver& linear;
    LinearOutlook outlook;
    // A task has at most one of these three.
    std::optional<Optimization> optimization;
    std::unique_ptr<Subsolver> enumeration;  // Until make_subsolvers() has taken it.
    std::unique_ptr<Question> question;
};

}  // namespace bvasp::core
