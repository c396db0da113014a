// A run that only grounds: --text, --output and --mode=gringo.
#pragma once

#include "solver/options.hpp"
#include "system/signals.hpp"

namespace bvasp::app {

/// Copies the grounder's output to ours, and returns the exit code.
int print_ground_program(BvaspSettings const& settings, core::Signals const& signals);

}  // namespace bvasp::app
