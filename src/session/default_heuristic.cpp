#include "session/default_heuristic.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <optional>
#include <span>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

constexpr std::array<std::string_view, 8> modifier_names{"no",  "level", "pos",  "true",
                                                         "neg", "false", "init", "factor"};
constexpr std::array<std::string_view, 6> pick_names{"all", "scc", "hcc", "disj", "opt", "show"};

std::optional<unsigned> number_below(std::string_view word, unsigned limit) {
    unsigned number = 0;
    auto const [end, fault] = std::from_chars(word.begin(), word.end(), number);
    return fault == std::errc() && end == word.end() && number < limit ? std::optional(number) : std::nullopt;
}

unsigned place_among(std::span<std::string_view const> names, std::string_view word) {
    auto const lower = [](unsigned char letter) { return std::tolower(letter); };
    auto const found = std::ranges::find_if(
        names, [&](std::string_view name) { return std::ranges::equal(name, word, {}, {}, lower); });
    if (found == names.end())
        refuse(
            "the default heuristic has {}, but takes level, pos, true, neg, false, init or factor, and then any of "
            "all, scc, hcc, disj, opt and show",
            quoted_text(word));
    return static_cast<unsigned>(found - names.begin());
}

}  // namespace

DefaultHeuristic DefaultHeuristic::parse(std::string_view text) {
    if (text.empty()) return {};
    auto const next_word = [&] {
        std::string_view const word = text.substr(0, text.find(','));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        return word;
    };
    std::string_view word = next_word();
    auto const number = number_below(word, modifier_names.size());
    std::string_view const name = modifier_names.at(number ? *number : place_among(modifier_names, word));
    DefaultHeuristic heuristic;
    heuristic.level = name == "level" || name == "true" || name == "false";
    heuristic.sign = name == "pos" || name == "true" ? 1 : name == "neg" || name == "false" ? -1 : 0;
    heuristic.init = name == "init";
    heuristic.factor = name == "factor";
    while (!text.empty()) {
        auto const mask = number_below(word = next_word(), 2 * shown);
        heuristic.picks |= mask ? *mask : (1U << place_among(pick_names, word)) / 2;
    }
    return heuristic;
}

}  // namespace bvasp::core
