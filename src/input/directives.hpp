// The few things that we must know about program text before the grounder reads it.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

struct Include {
    std::size_t start;   // Of the quoted path.
    std::size_t length;  // With the quotes.
    std::string path;
};

enum class Language { python, lua };

struct Directives {
    std::vector<Include> includes;
    std::set<Language> scripts;
    /// The line of a script with a main function, which drives clingo's API.
    std::optional<std::size_t> main_line;
    bool incmode = false;
    std::string istop;  // As `#const` sets it.
};

Directives find_directives(std::string_view text);

// Each returns the place after what starts at or follows `at`, or else the end of the text.
std::size_t after(std::string_view text, std::string_view closing, std::size_t at);
std::size_t after_comment(std::string_view text, std::size_t at);
std::size_t after_string(std::string_view text, std::size_t at, std::string& content);

}  // namespace bvasp::core
