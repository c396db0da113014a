// Program text in pieces, as far as the edits for integer constraints need to tell them apart.
#pragma once

#include <algorithm>
#include <cctype>

#include "input/directives.hpp"

namespace bvasp::core {

/// Words, strings, whole scripts and single other letters, without blanks and comments.
class Tokens {
public:
    explicit Tokens(std::string_view text) : text_(text) {}

    /// Empty at the end.
    std::string_view next() {
        while (at_ < text_.size() && (text_[at_] == '%' || std::isspace(static_cast<unsigned char>(text_[at_])) != 0))
            at_ = text_[at_] == '%' ? after_comment(text_, at_) : at_ + 1;
        std::size_t const start = at_ = std::min(at_, text_.size());
        std::string ignored;
        if (text_.substr(at_).starts_with("#script")) {
            at_ = after(text_, "#end", at_);
        } else if (text_.substr(at_).starts_with('"')) {
            at_ = after_string(text_, at_, ignored);
        } else if (at_ < text_.size() && (in_word(text_[at_++]) || text_[start] == '#')) {
            while (at_ < text_.size() && in_word(text_[at_])) ++at_;
        }
        return text_.substr(start, at_ - start);
    }
    [[nodiscard]] std::string_view peek() const { return Tokens(*this).next(); }
    [[nodiscard]] std::size_t place(std::string_view token) const {
        return static_cast<std::size_t>(token.data() - text_.data());
    }

    static bool in_word(char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '\'';
    }

private:
    std::string_view text_;
    std::size_t at_ = 0;
};

/// Counts the open brackets along a term or a condition. The bars of an absolute value are brackets too.
class Nesting {
public:
    /// Returns 1 if the token opens a bracket, -1 if it closes one, and else 0.
    int take(std::string_view token) {
        bool const closes = token == ")" || token == "]" || token == "}" || (token == "|" && after_term_);
        bool const opens = token == "(" || token == "[" || token == "{" || (token == "|" && !after_term_);
        bool const is_value = token[0] == '"' || token[0] == '#' || (Tokens::in_word(token[0]) && token != "not");
        after_term_ = closes || is_value;
        int const change = opens ? 1 : closes ? -1 : 0;
        depth_ += change;
        return change;
    }
    [[nodiscard]] int depth() const { return depth_; }

private:
    int depth_ = 0;
    bool after_term_ = false;
};

}  // namespace bvasp::core
