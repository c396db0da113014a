// A program with a main function in Python is run by the Python package.
#pragma once

#include <span>

#include "input/grounder.hpp"

namespace bvasp::app {

/// Becomes `python -m bvasp.clingo` with these arguments, which goes on after the banner that we have printed.
/// It returns only if that package is not there.
void hand_over_to_python(core::HasMain const& program, std::span<char* const> arguments);

}  // namespace bvasp::app
