// The few things that we must know about program text before the grounder reads it.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "input/integer_text.hpp"

namespace bvasp::core {

struct Include {
    std::size_t start;   // Of the quoted path.
    std::size_t length;  // With the quotes.
    std::string path;
};

enum class Language { python, lua };

struct Outline {
    std::vector<Include> includes;
    std::set<Language> scripts;
    /// The line of a script with a main function, which drives clingo's API.
    std::optional<std::size_t> main_line;
    bool incmode = false;
    std::string istop;            // As `#const` sets it.
    bool suggests_steps = false;  // It has externals, scripts, theories or parts, so it may be ground in several steps.
    std::set<std::string> shown;  // The signatures that `#show` names, such as "-p/2". `#show.` gives "/0".
    bool shows_terms = false;
    bool has_parts = false;  // Other than `base`.
    bool has_joins = false;  // A rule's body or a weak constraint has variables.
    TheoryUse theories;
};

/// Fails on nesting that would crash the grounder. The name is for that message.
Outline outline_of(std::string_view text, std::string const& name);

}  // namespace bvasp::core
