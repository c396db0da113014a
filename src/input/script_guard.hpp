// Keeping what scripts print out of the ground program.
#pragma once

#include <string>

#include "input/directives.hpp"

namespace bvasp::core {

/// Program text that sends all that later scripts in these languages print to the grounder's standard error.
/// It defines no name, and may be read twice.
std::string script_guard(Languages languages);

}  // namespace bvasp::core
