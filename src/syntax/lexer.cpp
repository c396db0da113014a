#include "syntax/lexer.hpp"

#include <algorithm>
#include <array>

namespace bvasp::syntax {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_lower(char letter) { return letter >= 'a' && letter <= 'z'; }
bool is_upper(char letter) { return letter >= 'A' && letter <= 'Z'; }
bool in_keyword(char letter) { return is_lower(letter) || is_upper(letter) || is_digit(letter) || letter == '_'; }

template <class Test>
std::size_t end_of_run(std::string_view text, std::size_t at, Test belongs) {
    while (at < text.size() && belongs(text[at])) ++at;
    return at;
}

std::size_t end_of_run_in(std::string_view text, std::size_t at, std::string_view letters) {
    return std::min(text.find_first_not_of(letters, at), text.size());
}

std::size_t end_of_line(std::string_view text, std::size_t at) { return std::min(text.find('\n', at), text.size()); }

// Block comments nest, and a line comment inside one hides its closing mark.
std::size_t end_of_comment(std::string_view text, std::size_t at) {
    int depth = 0;
    do {
        std::string_view const rest = text.substr(at);
        if (rest.starts_with("%*") || rest.starts_with("*%")) {
            depth += rest[0] == '%' ? 1 : -1;
            at += 2;
        } else {
            at = rest[0] == '%' ? end_of_line(text, at) : at + 1;
        }
    } while (depth > 0 && at < text.size());
    return at;
}

std::size_t number_length(std::string_view text) {
    if (text[0] != '0') return end_of_run(text, 0, is_digit);
    std::string_view const digits = text.starts_with("0x")   ? "0123456789abcdefABCDEF"
                                    : text.starts_with("0o") ? "01234567"
                                    : text.starts_with("0b") ? "01"
                                                             : "";
    std::size_t const end = digits.empty() ? 2 : end_of_run_in(text, 2, digits);
    return end > 2 ? end : 1;
}

}  // namespace

std::string_view Lexer::rest() {
    while (at_ < text_.size()) {
        char const letter = text_[at_];
        if (letter == ' ' || letter == '\n' || letter == '\t' || letter == '\r') {
            ++at_;
        } else if (letter == '%') {
            at_ = end_of_comment(text_, at_);
        } else if (letter == '#' && text_.substr(at_).starts_with("#!")) {
            at_ = end_of_line(text_, at_);
        } else {
            break;
        }
    }
    return text_.substr(at_);
}

Token Lexer::take(Token::Kind kind, std::size_t length) {
    Token const token{kind, text_.substr(at_, length)};
    at_ += token.text.size();
    return token;
}

Token Lexer::next() {
    std::string_view const text = rest();
    if (text.empty()) return take(Token::Kind::end, 0);
    if (is_digit(text[0])) return take(Token::Kind::number, number_length(text));
    if (in_keyword(text[0]) || text[0] == '\'') return name(text);
    if (text[0] == '#') return keyword(text);
    if (text[0] != '"') return punctuation(text);
    std::size_t const length = string_length(text);
    return length > 0 ? take(Token::Kind::string, length) : take(Token::Kind::invalid, 1);
}

Token Lexer::name(std::string_view rest) {
    std::size_t const first = end_of_run(rest, 0, [](char letter) { return letter == '_' || letter == '\''; });
    if (first == rest.size() || !(is_lower(rest[first]) || is_upper(rest[first])))
        return take(rest[0] == '_' && first == 1 ? Token::Kind::anonymous : Token::Kind::invalid, first);
    return take(is_lower(rest[first]) ? Token::Kind::identifier : Token::Kind::variable,
                end_of_run(rest, first, [](char letter) { return in_keyword(letter) || letter == '\''; }));
}

Token Lexer::keyword(std::string_view rest) {
    std::string_view const word = rest.substr(0, end_of_run(rest, 1, in_keyword));
    if (word != "#script") return take(Token::Kind::keyword, word.size() + (rest.starts_with("#sum+") ? 1 : 0));
    constexpr std::string_view closing = "#end";
    std::size_t const end = rest.find(closing);
    return end == std::string_view::npos ? take(Token::Kind::invalid, rest.size())
                                         : take(Token::Kind::script, end + closing.size());
}

Token Lexer::punctuation(std::string_view rest) {
    if (std::size_t const length = in_theory_ ? end_of_run_in(rest, 0, "/!<=>+-*\\?&@|:;~^.") : 0; length > 0) {
        std::string_view const run = rest.substr(0, length);
        bool const separates = run == ";" || run == "." || run == ":" || run == ":-";
        return take(separates ? Token::Kind::punctuation : Token::Kind::theory_operator, length);
    }
    constexpr std::array<std::string_view, 9> pairs{":-", ":~", "..", "**", "<=", ">=", "==", "!=", "<>"};
    if (std::ranges::find(pairs, rest.substr(0, 2)) != pairs.end()) return take(Token::Kind::punctuation, 2);
    constexpr std::string_view singles = "(),.;:{}[]|+-*/\\<>=@&^~?";
    return take(singles.find(rest[0]) != std::string_view::npos ? Token::Kind::punctuation : Token::Kind::invalid, 1);
}

std::size_t string_length(std::string_view text) {
    for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] == '"') return at + 1;
        if (text[at] == '\\' && (++at == text.size() || text[at] == '\n')) break;
    }
    return 0;
}

std::string unquoted(std::string_view literal) {
    std::string content;
    for (std::size_t at = 1; at + 1 < literal.size(); ++at) {
        bool const escaped = literal[at] == '\\';
        at += escaped ? 1 : 0;
        content += escaped && literal[at] == 'n' ? '\n' : literal[at];
    }
    return content;
}

std::string quoted(std::string_view content) {
    std::string literal = "\"";
    for (char const letter : content) {
        if (letter == '"' || letter == '\\' || letter == '\n') literal += '\\';
        literal += letter == '\n' ? 'n' : letter;
    }
    return literal + '"';
}

std::string on_one_line(std::string_view text) {
    std::string line;
    Lexer lexer(text);
    char const* end = nullptr;
    for (Token token = lexer.next(); token.kind != Token::Kind::end; token = lexer.next()) {
        line.append(end != nullptr && token.text.data() != end ? " " : "").append(token.text);
        end = token.text.data() + token.text.size();
    }
    return line;
}

}  // namespace bvasp::syntax
