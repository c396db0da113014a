// Lists of folders in environment variables.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <string_view>
#include <vector>

namespace bvasp::core {

/// The folders between the colons. An empty one is the working folder.
inline std::vector<std::filesystem::path> search_path(char const* variable, std::string_view if_unset = "") {
    char const* const value = std::getenv(variable);
    std::vector<std::filesystem::path> folders;
    for (std::string_view rest = value != nullptr ? value : if_unset; !rest.empty();) {
        std::string_view const folder = rest.substr(0, rest.find(':'));
        folders.emplace_back(folder.empty() ? "." : folder);
        rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
    }
    return folders;
}

}  // namespace bvasp::core
