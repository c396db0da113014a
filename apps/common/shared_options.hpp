// Options that bvasp and lp2bv both have.
#pragma once

#include "bvasp/options.hpp"
#include "common/command_line.hpp"

namespace bvasp::app {

struct Basics {
    enum class Request { run, help, full_help, version } request = Request::run;
    Input input;
    Strong strong;
};

/// Appends -c, --grounder, -W, those for integers, -l, -g, --help and --version.
void add_shared_options(std::vector<Option>& options, Basics& basics);

/// Prints the help or the version if that was asked for, and returns whether it was.
bool answer_request(Command const& command, Basics const& basics);

}  // namespace bvasp::app
