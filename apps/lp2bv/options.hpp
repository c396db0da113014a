// The command line of lp2bv.
#pragma once

#include "common/shared_options.hpp"

namespace bvasp::app {

struct Lp2bvSettings {
    Basics basics;
    ExportOptions translation;
    std::string output;
    std::string decode;
};

/// Its options write to `settings`.
Command lp2bv_command(Lp2bvSettings& settings);

}  // namespace bvasp::app
