// The few things that we must know about program text before the grounder reads it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

struct Include {
    std::size_t start;   // Of the quoted path.
    std::size_t length;  // With the quotes.
    std::string path;
};

struct Languages {
    bool python = false;
    bool lua = false;
};

struct Directives {
    std::vector<Include> includes;
    Languages scripts;
    /// The line of `#include <incmode>`, or of a script with a main function. Both drive clingo's multi-shot API.
    std::optional<std::size_t> multi_shot_line;
};

Directives find_directives(std::string_view text);

}  // namespace bvasp::core
