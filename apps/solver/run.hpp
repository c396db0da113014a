// A whole run of bvasp, from the command line to the exit.
#pragma once

#include "bvasp/bvasp.hpp"
#include "system/signals.hpp"

namespace bvasp::app {

/// Where bvasp-mpi differs.
struct Hooks {
    std::function<void(Solver&)> on_solver = [](Solver& /*solver*/) {};
    /// Called just before the exit: on another thread if the main one had to be abandoned.
    std::function<void(int)> on_exit = [](int /*code*/) {};
};

[[noreturn]] void run_bvasp(int argc, char** argv, core::Signals const& signals, Hooks const& hooks = {});

}  // namespace bvasp::app
