// Running the grounder on program text.
#pragma once

#include "bvasp/options.hpp"
#include "input/file.hpp"

namespace bvasp::core {

/// The ground program, as the grounder writes it. Reading throws at its end if the grounder failed.
std::unique_ptr<Source> ground(std::vector<File> files, Input const& input, Stop const& stop);
/// The same for a user who wants that output itself, in any format, and so also of a multi-shot program.
std::unique_ptr<Source> only_ground(Input const& input, Stop const& stop);

}  // namespace bvasp::core
