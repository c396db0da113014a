// The tokens of gringo's language.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace bvasp::syntax {

struct Token {
    enum class Kind : std::uint8_t {
        end,
        identifier,  // Also `not`.
        variable,
        anonymous,
        number,
        string,
        keyword,  // With its `#`.
        script,   // All from `#script` to `#end`.
        punctuation,
        theory_operator,
        invalid,
    };
    Kind kind = Kind::end;
    std::string_view text{};  // A view into the program, so it also says where the token is.
};

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    /// Passes over blanks and comments.
    Token next();
    /// Inside a theory atom, any run of operator characters is one token.
    void set_in_theory(bool inside) { in_theory_ = inside; }
    /// The next token is read from here, which must be in the text.
    void move_to(char const* place) { at_ = static_cast<std::size_t>(place - text_.data()); }
    /// What follows the blanks and comments that come next.
    std::string_view rest();

private:
    Token take(Token::Kind kind, std::size_t length);
    Token name(std::string_view rest);
    Token keyword(std::string_view rest);
    Token punctuation(std::string_view rest);

    std::string_view text_;
    std::size_t at_ = 0;
    bool in_theory_ = false;
};

/// The length of the string literal at the start of the text, or 0 if it is malformed.
std::size_t string_length(std::string_view text);
/// The content of a string literal.
std::string unquoted(std::string_view literal);
/// The inverse.
std::string quoted(std::string_view content);
/// Program text without comments, and with one blank in the place of each gap between tokens.
std::string on_one_line(std::string_view text);

}  // namespace bvasp::syntax
