#include "system/programs.hpp"

#include "base/fail.hpp"
#include "system/platform.hpp"
#include "system/search_path.hpp"
#include "system/signals.hpp"

namespace bvasp::core {

std::vector<std::string> programs_named(std::string_view name) {
    std::vector<std::string> programs;
    std::error_code ignored;
    for (std::filesystem::path const& folder : search_path("PATH", "/bin:/usr/bin")) {
        std::filesystem::path const path = folder / name;
        if (is_regular_file(path, ignored) && ::access(path.c_str(), X_OK) == 0) programs.push_back(path);
    }
    return programs;
}

std::filesystem::path own_folder() {
    std::filesystem::path program = own_program();
    if (!program.has_parent_path()) {
        std::vector<std::string> const found = programs_named(program.native());
        if (found.empty()) return {};
        program = found.front();
    }
    std::error_code ignored;
    return weakly_canonical(program, ignored).parent_path();
}

void replace_process(std::vector<std::string> command) {
    std::vector<char*> arguments(command.size() + 1);
    for (std::size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
    restore_signals();
    ::execvp(arguments[0], arguments.data());
    fail_system("cannot run " + command[0]);
}

}  // namespace bvasp::core
