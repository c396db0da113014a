// BVASP_OPTIONS: options for a run whose command line is written by other code.
#pragma once

#include "common/command_line.hpp"

namespace bvasp::app {

constexpr char const* options_variable = "BVASP_OPTIONS";

/// The options in the variable, without those that the command line has too. Words are split as a shell would split
/// them. Throws a UsageError that names the variable.
std::vector<Arguments::Given> options_from_environment(Command const& command, Arguments const& command_line);

/// The option as one word, with its full name: "--engine=sat".
std::string as_word(Arguments::Given const& given);

}  // namespace bvasp::app
