// A recursive-descent parser for the language of gringo 5.4 to 5.8.
//
// It serves to find and to rewrite statements, and never judges them: it accepts a little more than the grounder, and
// what it cannot read becomes one unparsed statement, up to the next full stop. It reads one statement at a time, so
// its memory does not follow the size of the file.
#pragma once

#include <optional>

#include "syntax/cursor.hpp"

namespace bvasp::syntax {

class Parser {
public:
    /// Most of a large file is plain facts, and passing over them is many times faster than parsing them.
    enum class Facts { parse, pass_over };

    Parser(std::string_view text, Facts facts) : text_(text), in_(text), facts_(facts) {}

    /// Nothing at the end of the text.
    std::optional<Node> next();

private:
    std::optional<Node> pass_over_fact();
    Node recover(char const* start);

    std::string_view text_;
    Cursor in_;
    Facts facts_;
};

/// How many brackets are open at most in this text.
std::size_t nesting_of(std::string_view text);

}  // namespace bvasp::syntax
