// One table of options drives parsing, --help, the man pages and bash completion.
#pragma once

#include <algorithm>
#include <cctype>
#include <charconv>
#include <functional>
#include <optional>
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
    /// 2 for an option of release 1.2, and so on. It takes no abbreviation away from an earlier one.
    int since = 1;
};

struct Command {
    std::string_view name;
    std::string_view purpose;
    std::string_view operands;
    std::vector<std::pair<std::string_view, std::string_view>> examples;
    std::vector<Option> options;
    std::string_view exit_codes;
};

/// A command line, sorted into options and other words. It points into the command's table.
struct Arguments {
    struct Given {
        Option const* option;
        std::string value;
    };
    std::vector<Given> options;
    std::vector<std::string> operands;
};

/// Finds the options among the words, and applies none. Unique prefixes of long options work.
Arguments scan(Command const& command, std::vector<std::string> words);
void apply(Arguments::Given const& given);
/// Applies the options, and returns the other arguments.
std::vector<std::string> parse(Command const& command, int argc, char** argv);

/// As in "-n, --models=N".
std::string synopsis(Option const& option);
std::string help(Command const& command, bool full);

/// Wrappers leave blanks before a value, as in the one argument "-n 0".
std::string_view after_blanks(std::string_view text);

/// A number may have a plus sign. Any other text is returned as it is.
std::string_view without_plus(std::string_view text);

/// A whole number as clasp reads it: decimal or with 0x, with a sign or none, or one of imax, imin and umax.
template <class Number>
std::optional<Number> read_number(std::string_view text) {
    text = without_plus(after_blanks(text));
    if (text == "imax") text = "2147483647";
    if (text == "imin") text = "-2147483648";
    if (text == "umax") text = "4294967295";
    bool const hexadecimal = (text.starts_with("0x") || text.starts_with("0X")) && !text.substr(2).starts_with('-');
    if (hexadecimal) text.remove_prefix(2);
    Number value{};
    auto const [stop, fault] = std::from_chars(text.begin(), text.end(), value, hexadecimal ? 16 : 10);
    return fault == std::errc() && stop == text.end() ? std::optional(value) : std::nullopt;
}

/// These throw a UsageError, which apply() completes with the option's name.
template <class Number>
Number number(std::string_view text) {
    if (auto const value = read_number<Number>(text)) return *value;
    throw UsageError("expected a whole number in range");
}

std::string const& output_path(std::string const& text);

/// As in clasp, the case of the letters does not matter.
bool is_same_word(std::string_view one, std::string_view other);

template <class Value>
Value choice(std::string_view text, std::initializer_list<std::pair<std::string_view, Value>> choices) {
    std::string names;
    for (auto const& [name, value] : choices) {
        if (is_same_word(name, without_plus(text))) return value;
        names.append(names.empty() ? "" : ", ").append(name);
    }
    throw UsageError("expected one of " + names);
}

/// Whether the text is one of clasp's words for switching an option off, other than 0.
bool means_off(std::string_view text);

std::vector<std::string> split(std::string_view text, char separator);
/// The items of a list with commas. As in clasp, it may stand in square brackets.
std::vector<std::string> list_items(std::string_view text);

/// Writes "*** LABEL: (program): message" to standard error, as clasp does.
void complain(std::string_view program, std::string_view label, std::string_view message);
/// Writes and flushes standard output, and throws bvasp::Error if that fails.
void print(std::string_view text);

}  // namespace bvasp::app
