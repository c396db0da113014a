#include "solver/python_main.hpp"

#include <array>

#include "base/fail.hpp"
#include "input/grounder_command.hpp"
#include "system/process.hpp"
#include "system/programs.hpp"
#include "system/standard_streams.hpp"

namespace bvasp::app {
namespace {

bool has_package(std::string const& python) try {
    core::Stop const stop;
    core::Process probe(
        {python, "-c", "import bvasp.clingo"}, std::vector<core::Feed>(1), [](std::string_view /*lines*/) {}, stop);
    for (std::array<char, 1> byte{}; probe.read(byte) > 0;) continue;
    core::Process::Ending const ending = probe.wait();
    return !ending.killed && ending.number == 0;
} catch (Error const&) {
    return false;
}

}  // namespace

void hand_over_to_python(core::HasMain const& program, std::span<char* const> arguments) {
    std::vector<std::string> words{core::find_python(), "-m", "bvasp.clingo", "--after-banner"};
    if (!has_package(words[0])) return;
    if (program.standard_input && !core::replace_standard_input(*program.standard_input))
        core::fail_system("cannot pass the standard input on to Python");
    words.insert(words.end(), arguments.begin(), arguments.end());
    core::replace_process(std::move(words));
}

}  // namespace bvasp::app
