#include "solver/environment_options.hpp"

#include <array>
#include <cstdlib>

#include <fmt/format.h>

#include "solver/options.hpp"
#include "system/process.hpp"

namespace bvasp::app {
namespace {

// One name for all the options that set the same thing.
std::string_view setting_of(Option const& option) {
    if (option.name == "number") return "models";
    return option.name == "maximal" ? "minimal" : option.name;
}

bool is_set_by(Arguments const& command_line, Option const& option) {
    if (setting_of(option) == "models" && std::ranges::any_of(command_line.operands, is_number_of_models)) return true;
    return std::ranges::any_of(command_line.options, [&](Arguments::Given const& given) {
        return setting_of(*given.option) == setting_of(option);
    });
}

// The variable says how to solve. It would be a trap if it could change the program, or keep it from being solved.
void refuse_misplaced(Arguments const& arguments) {
    constexpr std::array<std::string_view, 7> misplaced{"file", "const", "help", "version", "text", "output", "mode"};
    if (!arguments.operands.empty()) throw UsageError(fmt::format("'{}' is no option", arguments.operands[0]));
    for (auto const& [option, value] : arguments.options) {
        if (std::ranges::find(misplaced, option->name) != misplaced.end())
            throw UsageError(fmt::format("--{} can be given only on the command line", option->name));
    }
}

// On settings of their own, so that a bad value is found also where the command line overrules it.
void try_values(std::vector<std::string> const& words) {
    BvaspSettings settings;
    Command const command = bvasp_command(settings);
    for (Arguments::Given const& given : scan(command, words).options) apply(given);
}

}  // namespace

std::vector<Arguments::Given> options_from_environment(Command const& command, Arguments const& command_line) {
    char const* const content = std::getenv(options_variable);  // NOLINT(concurrency-mt-unsafe): nothing here sets it
    std::string text = content != nullptr ? content : "";
    std::ranges::replace(text, '\n', ' ');
    if (after_blanks(text).empty()) return {};
    try {
        std::vector<std::string> const words = core::split_command(text);
        Arguments found = scan(command, words);
        refuse_misplaced(found);
        try_values(words);
        std::erase_if(found.options, [&](auto const& given) { return is_set_by(command_line, *given.option); });
        return std::move(found.options);
    } catch (std::runtime_error const& error) {
        throw UsageError(fmt::format("in {}: {}", options_variable, error.what()));
    }
}

std::string as_word(Arguments::Given const& given) {
    bool const has_value = !given.value.empty() || given.option->argument.starts_with('=');
    return fmt::format("--{}{}{}", given.option->name, has_value ? "=" : "", given.value);
}

}  // namespace bvasp::app
