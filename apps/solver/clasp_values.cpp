#include "solver/clasp_values.hpp"

#include <cmath>
#include <fstream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "common/command_line.hpp"

namespace bvasp::app {
namespace {

bool is_any_number(std::string_view text) {
    if (read_number<std::int64_t>(text)) return true;
    text = after_blanks(text);
    if (text.starts_with('+')) text.remove_prefix(1);
    double real = 0;
    auto const [stop, fault] = std::from_chars(text.begin(), text.end(), real);
    return fault == std::errc() && stop == text.end() && std::isfinite(real);
}

bool item_fits(std::string_view item, std::string_view word) {
    if (word == "N") return is_any_number(item);
    if (!word.ends_with("=N")) return is_same_word(item, word);
    std::string_view const key = word.substr(0, word.size() - 2);
    if (!is_same_word(item.substr(0, key.size()), key)) return false;
    item.remove_prefix(key.size());
    return is_any_number(item.substr(item.starts_with('=') || item.starts_with(':') ? 1 : 0));
}

bool is_among(std::string_view item, std::string_view words) {
    return std::ranges::any_of(split(words, '|'), [&](std::string const& word) { return item_fits(item, word); });
}

[[noreturn]] void reject_item(std::string_view item, std::string_view words) {
    std::vector<std::string> names = split(words, '|');
    std::ranges::replace(names, std::string("N"), std::string("a number"));
    std::string const last = names.back();
    names.pop_back();
    throw UsageError(
        fmt::format("expected {}{}{}, found '{}'", fmt::join(names, ", "), names.empty() ? "" : " or ", last, item));
}

// Its lines are "[NAME]: OPTIONS", and # starts a comment.
bool is_configuration_file(std::string const& path) {
    std::ifstream file(path);
    for (std::string word; file >> word; std::getline(file, word)) {
        if (!word.starts_with('#')) return word.starts_with('[');
    }
    return file.eof() && !file.bad();
}

}  // namespace

void check_value(std::string_view text, ValueShape shape) {
    std::vector<std::string> items = split(text, ',');
    for (std::string& item : items) {  // clasp takes brackets around a list, or around a part of it.
        item.erase(0, item.find_first_not_of("[("));
        item.erase(item.find_last_not_of("])") + 1);
    }
    if (items.size() > 1 && shape.later.empty()) throw UsageError("expected one value, and no list");
    for (std::size_t i = 0; i < items.size(); ++i) {
        std::string_view const words = i == 0 ? shape.first : shape.later;
        if (!means_off(items[i]) && items[i] != "0" && !is_among(items[i], words)) reject_item(items[i], words);
    }
}

void check_configuration(std::string const& text) {
    constexpr std::string_view names = "auto|frumpy|jumpy|tweety|handy|crafty|trendy|many";
    if (is_among(split(text, ',')[0], names)) return check_value(text, {names, "N"});
    if (!is_configuration_file(text)) reject_item(text, std::string(names) + "|a file of configurations");
}

void check_tester_options(std::string const& text) {
    std::string_view const options = after_blanks(text);
    if (!options.empty() && !options.starts_with('-')) throw UsageError("expected options, as in '--sat-prepro=2'");
}

}  // namespace bvasp::app
