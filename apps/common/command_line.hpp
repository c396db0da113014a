// One table of options drives parsing, --help, the man pages and bash completion.
#pragma once

#include <algorithm>
#include <cctype>
#include <charconv>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::app {

/// The exit codes are clasp's. The first three are OR-ed.
namespace exit_code {
constexpr int interrupted = 1;
constexpr int satisfiable = 10;
constexpr int exhausted = 20;
constexpr int usage = 1;
constexpr int memory = 33;
constexpr int error = 65;
}  // namespace exit_code

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Option {
    enum class Listed { in_short_help, in_full_help, nowhere };
    std::string_view name;
    char letter;  // 0 for none.
    /// Empty for a flag. "=X" is required, "[=X]" optional; a bar separates the choices in X.
    std::string_view argument;
    std::string_view help;
    std::function<void(std::string const&)> apply;
    Listed listed = Listed::in_full_help;
    bool repeatable = false;
};

struct Command {
    std::string_view name;
    std::string_view purpose;
    std::string_view operands;
    std::vector<std::pair<std::string_view, std::string_view>> examples;
    std::vector<Option> options;
    std::string_view exit_codes;
};

/// Applies the options, and returns the other arguments. Unique prefixes of long options work.
std::vector<std::string> parse(Command const& command, int argc, char** argv);

/// As in "-n, --models=N".
std::string synopsis(Option const& option);
std::string help(Command const& command, bool full);

/// Wrappers leave blanks before a value, as in the one argument "-n 0".
std::string_view after_blanks(std::string_view text);

/// These throw a UsageError, which parse() completes with the option's name.
template <class Number>
Number number(std::string_view text) {
    Number value{};
    text = after_blanks(text);
    auto const [stop, fault] = std::from_chars(text.begin(), text.end(), value);
    if (fault != std::errc() || stop != text.end()) throw UsageError("expected a whole number in range");
    return value;
}

std::string const& output_path(std::string const& text);

/// As in clasp, the case of the letters does not matter.
template <class Value>
Value choice(std::string_view text, std::initializer_list<std::pair<std::string_view, Value>> choices) {
    auto const lower = [](unsigned char letter) { return std::tolower(letter); };
    std::string names;
    for (auto const& [name, value] : choices) {
        if (std::ranges::equal(name, text, {}, lower, lower)) return value;
        names.append(names.empty() ? "" : ", ").append(name);
    }
    throw UsageError("expected one of " + names);
}

std::vector<std::string> split(std::string_view text, char separator);

/// Writes "*** LABEL: (program): message" to standard error, as clasp does.
void complain(std::string_view program, std::string_view label, std::string_view message);
/// Writes and flushes standard output, and throws bvasp::Error if that fails.
void print(std::string_view text);

}  // namespace bvasp::app
