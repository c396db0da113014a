// Finding a grounder.
#pragma once

#include <string>
#include <vector>

#include "base/stop.hpp"

namespace bvasp::core {

struct GrounderCommand {
    /// The exit status of a Python that has no clingo.
    static constexpr int module_missing = 127;

    std::vector<std::string> words;
    enum class Kind {
        program,
        module,          // clingo's Python module, through a launcher of ours.
        wrapped_module,  // A program that runs `python -m clingo`, and so exits with 0 after an error.
    } kind = Kind::program;
};

/// The start of what the command prints for `--version`. Empty if it cannot be run.
std::string version_of(std::vector<std::string> command, Stop const& stop);

/// The Python of the virtual environment that this program is installed in, or else python3.
std::string find_python();

/// What to run for this command line. For "gringo" that is the first there is of gringo, a clingo that is not bvasp
/// under that name, and the clingo module of that Python. Since gringo may fail on `<incmode>`, it is passed over
/// there.
GrounderCommand find_grounder(std::string const& command_line, bool incmode, Stop const& stop);

}  // namespace bvasp::core
