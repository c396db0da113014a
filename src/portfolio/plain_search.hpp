// The subsolvers that work on a task's question by conflict-driven search, each in one profile of an engine.
#pragma once

#include "enumerate/question.hpp"
#include "optimize/linear_solver.hpp"

namespace bvasp::core {

/// CaDiCaL's profiles are worth about a thread each, and the direct engine's ask for all further threads.
std::unique_ptr<Subsolver> make_plain_search(Team team, Question& question, Profile profile);
/// For consequences and minimal answer sets, where the relaxation has proved its worth in the scope. Otherwise null.
std::unique_ptr<Subsolver> make_relaxed_search(Team team, Question& question, LinearSolver& linear);

}  // namespace bvasp::core
