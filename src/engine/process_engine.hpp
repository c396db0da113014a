// An SMT or SAT solver in a process of its own.
#pragma once

#include <memory>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "engine/engine.hpp"
#include "task/solver_command.hpp"

namespace bvasp::core {

/// The theory must be of Style::named, with `atoms` atom symbols.
std::unique_ptr<Engine> make_process_engine(SolverCommand const& command, Theory const& theory, std::size_t atoms,
                                            Tuning const& tuning, Stop const& stop);

}  // namespace bvasp::core
