// How the workers differ.
#pragma once

#include "task/problem.hpp"

namespace bvasp::core {

/// What the user asked for. Fails if the back end or the tuning makes no sense.
Settings user_settings(SolverOptions const& options);

/// The settings of worker `number`. What the user asked for holds in all of them.
Settings worker_settings(SolverOptions const& options, Problem const& problem, std::size_t number, Purpose purpose,
                         bool alone);

}  // namespace bvasp::core
