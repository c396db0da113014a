// Finding programs, and handing this process over to one.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

/// The programs of that name on the PATH, in its order.
std::vector<std::string> programs_named(std::string_view name);

/// The folder of the running program, with links resolved. Empty if that is unknown.
std::filesystem::path own_folder();

/// Runs the command in place of this process. Throws if it cannot be run.
[[noreturn]] void replace_process(std::vector<std::string> command);

}  // namespace bvasp::core
