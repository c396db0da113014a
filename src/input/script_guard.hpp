// Keeping what scripts print out of the ground program.
#pragma once

#include <string_view>

#include "input/outline.hpp"

namespace bvasp::core {

/// Program text that sends all that later scripts in this language print to the grounder's standard error.
/// It defines no name, and may be read twice.
std::string_view script_guard(Language language);

}  // namespace bvasp::core
