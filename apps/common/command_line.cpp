#include "common/command_line.hpp"

#include <algorithm>
#include <cstdio>
#include <deque>
#include <utility>

#include <getopt.h>

#include "base/edit_distance.hpp"
#include "base/fail.hpp"

namespace bvasp::app {
namespace {

constexpr int first_long_code = 256;

std::string explain_unknown(Command const& command, std::string_view word) {
    word = word.substr(0, word.find('='));
    std::string_view const name = word.substr(2);
    std::string completions;
    for (Option const& option : command.options) {
        if (option.name.starts_with(name)) completions += fmt::format(" --{}", option.name);
    }
    if (!completions.empty()) return fmt::format("the option {} is ambiguous; it could be{}", word, completions);
    auto const distance = [&](Option const& option) { return core::edit_distance(name, option.name); };
    Option const& nearest = *std::ranges::min_element(command.options, {}, distance);
    if (distance(nearest) > std::max<std::size_t>(2, name.size() / 3)) return fmt::format("unknown option {}", word);
    return fmt::format("unknown option {}; did you mean --{}?", word, nearest.name);
}

std::size_t find_option(Command const& command, int code) {
    if (code >= first_long_code) return static_cast<std::size_t>(code - first_long_code);
    return static_cast<std::size_t>(std::ranges::find(command.options, code, &Option::letter) -
                                    command.options.begin());
}

[[noreturn]] void reject(Command const& command, int code, std::string_view word) {
    if (optopt == 0) throw UsageError(explain_unknown(command, word));
    std::size_t const place = find_option(command, optopt);
    if (place == command.options.size()) {
        throw UsageError(
            fmt::format("unknown option -{}; if it is a file, put -- before it", static_cast<char>(optopt)));
    }
    throw UsageError(
        fmt::format("--{} {}", command.options[place].name, code == ':' ? "needs a value" : "takes no value"));
}

// A prefix that named one option before a later one came to share it gets an entry of its own. Returns their names.
std::deque<std::string> keep_abbreviations(Command const& command, std::vector<::option>& table) {
    std::deque<std::string> names;
    for (Option const& later : command.options) {
        for (std::size_t length = 1; later.since > 1 && length < later.name.size(); ++length) {
            std::string_view const prefix = later.name.substr(0, length);
            auto const had_it = [&](Option const& one) {
                return one.since < later.since && one.name.starts_with(prefix);
            };
            if (std::ranges::count_if(command.options, had_it) != 1) continue;
            ::option alias = table[static_cast<std::size_t>(std::ranges::find_if(command.options, had_it) -
                                                            command.options.begin())];
            alias.name = names.emplace_back(prefix).c_str();
            table.push_back(alias);
        }
    }
    return names;
}

}  // namespace

Arguments scan(Command const& command, std::vector<std::string> words) {
    std::string letters = "-:";
    std::vector<::option> table;
    for (Option const& option : command.options) {
        int const with_value = option.argument.starts_with('[') ? optional_argument : required_argument;
        int const kind = option.argument.empty() ? no_argument : with_value;
        table.push_back({option.name.data(), kind, nullptr, first_long_code + static_cast<int>(table.size())});
        if (option.letter != 0) letters.append(1, option.letter).append(static_cast<std::size_t>(kind), ':');
    }
    std::deque<std::string> const kept = keep_abbreviations(command, table);
    table.push_back({});

    std::vector<char*> argv{nullptr};
    for (std::string& word : words) argv.push_back(word.data());
    auto const argc = static_cast<int>(argv.size());
    argv.push_back(nullptr);
    auto const last_word = [&] { return argv[static_cast<std::size_t>(optind) - 1]; };

    Arguments arguments;
    std::vector<bool> seen(command.options.size());
    optind = 0;
    for (int code = 0; (code = getopt_long(argc, argv.data(), letters.c_str(), table.data(), nullptr)) != -1;) {
        if (code == '?' || code == ':') reject(command, code, last_word() != nullptr ? last_word() : "");
        std::string value = optarg != nullptr ? optarg : "";
        if (code == 1) {
            arguments.operands.push_back(value);
            continue;
        }
        if (code < first_long_code && optarg != last_word()) value = std::string(after_blanks(value));
        std::size_t const place = find_option(command, code);
        Option const& option = command.options[place];
        if (seen[place] && !option.repeatable) throw UsageError(fmt::format("--{} is given twice", option.name));
        seen[place] = true;
        arguments.options.push_back({&option, std::move(value)});
    }
    arguments.operands.insert(arguments.operands.end(), argv.begin() + optind, argv.begin() + argc);
    return arguments;
}

void apply(Arguments::Given const& given) {
    auto const& [option, value] = given;
    try {
        option->apply(value);
    } catch (UsageError const& error) {
        throw UsageError(fmt::format("--{}{}{}: {}", option->name, value.empty() ? "" : "=", value, error.what()));
    }
}

std::vector<std::string> parse(Command const& command, int argc, char** argv) {
    Arguments arguments = scan(command, {argv + std::min(argc, 1), argv + argc});
    for (Arguments::Given const& given : arguments.options) apply(given);
    return std::move(arguments.operands);
}

std::string synopsis(Option const& option) {
    return fmt::format("{}--{}{}", option.letter != 0 ? fmt::format("-{}, ", option.letter) : "", option.name,
                       option.argument);
}

std::string help(Command const& command, bool full) {
    auto const row = [](std::string_view left, std::string_view right, std::size_t width) {
        if (left.size() < width) return fmt::format("  {:{}}{}\n", left, width, right);
        return fmt::format("  {}\n  {:{}}{}\n", left, "", width, right);
    };
    std::string text = fmt::format("{}: {}\n\n", command.name, command.purpose);
    for (auto const& [line, meaning] : command.examples) text += row(line, meaning, 46);
    text += fmt::format("\nusage: {} [OPTION]... {}\n", command.name, command.operands);
    for (Option const& option : command.options) {
        if (option.listed == Option::Listed::in_short_help || (full && option.listed == Option::Listed::in_full_help)) {
            text += row(synopsis(option), option.help, 26);
        }
    }
    return text + fmt::format("\nexit: {}\n", command.exit_codes);
}

std::string_view after_blanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

std::string_view without_plus(std::string_view text) {
    bool const has_plus = text.size() > 1 && text[0] == '+' && std::isdigit(static_cast<unsigned char>(text[1])) != 0;
    return text.substr(has_plus ? 1 : 0);
}

bool is_same_word(std::string_view one, std::string_view other) {
    auto const lower = [](unsigned char letter) { return std::tolower(letter); };
    return std::ranges::equal(one, other, {}, lower, lower);
}

bool means_off(std::string_view text) { return text == "no" || text == "off" || text == "false"; }

std::string const& output_path(std::string const& text) {
    if (text.empty() || text == "-") throw UsageError("expected the name of a file");
    return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts(1);
    for (char const letter : text) {
        if (letter == separator) {
            parts.emplace_back();
        } else {
            parts.back() += letter;
        }
    }
    return parts;
}

std::vector<std::string> list_items(std::string_view text) {
    bool const in_brackets = text.starts_with('[') && text.ends_with(']');
    return split(in_brackets ? text.substr(1, text.size() - 2) : text, ',');
}

void complain(std::string_view program, std::string_view label, std::string_view message) {
    (void)std::fprintf(stderr, "*** %-5.*s: (%.*s): %.*s\n", static_cast<int>(label.size()), label.data(),
                       static_cast<int>(program.size()), program.data(), static_cast<int>(message.size()),
                       message.data());
}

void print(std::string_view text) {
    if (text.empty()) return;
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        core::fail_system("cannot write the output");
    }
}

}  // namespace bvasp::app
