// How the workers differ.
#pragma once

#include "search/problem.hpp"

namespace bvasp::core {

/// The settings of worker `number`. What the user asked for holds in all of them.
Settings worker_settings(SolverOptions const& options, Problem const& problem, std::size_t number, Purpose purpose);

}  // namespace bvasp::core
