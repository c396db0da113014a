#include "input/grounder_command.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "system/process.hpp"
#include "system/programs.hpp"

namespace bvasp::core {
namespace {

// This stands in for `python -m clingo`, which exits with 0 after an error, buries the message in a traceback, and
// would import a clingo.py from the working folder. Scripts run in __main__, so the launcher keeps out of it.
constexpr std::string_view launcher = R"(exec('''
import sys
path = sys.path[:]
sys.path[:] = filter(None, path)
try:
    from clingo.application import clingo_main
    from clingo.script import enable_python
except ImportError as error:
    print(error, file=sys.stderr)
    sys.exit({})
sys.path[:] = path
enable_python()
sys.exit(clingo_main(object(), sys.argv[1:]))
''', {{}}))";

GrounderCommand as_given(std::vector<std::string> words) {
    constexpr std::array<std::string_view, 2> module{"-m", "clingo"};
    auto const found = std::search(words.begin(), words.end(), module.begin(), module.end());
    if (found == words.end()) return {words};
    found[0] = "-c";
    found[1] = fmt::format(launcher, GrounderCommand::module_missing);
    std::erase(words, "--enable-python");
    if (std::ranges::find(words, "--mode=gringo") == words.end()) words.emplace_back("--mode=gringo");
    return {words, GrounderCommand::Kind::module};
}

}  // namespace

std::string version_of(std::vector<std::string> command, Stop const& stop) {
    constexpr std::size_t enough = 64;
    std::string text;
    command.emplace_back("--version");
    try {
        Process process(
            command, std::vector<Feed>(1), [](std::string_view /*lines*/) {}, stop);
        std::array<char, enough> buffer{};
        while (std::size_t const count = text.size() < enough ? process.read(buffer) : 0)
            text.append(buffer.data(), count);
    } catch (Error const&) {
        stop.check();  // Otherwise it cannot be run, and is no grounder.
    }
    return text;
}

std::string find_python() {
    std::error_code ignored;
    std::filesystem::path const folder = own_folder();
    return exists(folder.parent_path() / "pyvenv.cfg", ignored) ? (folder / "python3").string() : "python3";
}

GrounderCommand find_grounder(std::string const& command_line, bool incmode, Stop const& stop) {
    if (command_line != "gringo" || (!incmode && !programs_named("gringo").empty()))
        return as_given(split_command(command_line));
    for (std::string const& program : programs_named("clingo")) {
        // A link, a copy or a shell script may each lead to bvasp, so the program itself is asked.
        std::string const version = version_of({program}, stop);
        if (version.starts_with("clingo version")) return {{program, "--mode=gringo"}};
        if (version.starts_with("pyclingo version"))
            return {{program, "--mode=gringo", "--enable-python"}, GrounderCommand::Kind::wrapped_module};
    }
    std::string const python = find_python();
    if (python == "python3" && programs_named(python).empty()) return {{"gringo"}};
    return as_given({python, "-m", "clingo"});
}

}  // namespace bvasp::core
