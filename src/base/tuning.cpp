#include "base/tuning.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

struct Tunable {
    std::string_view name;
    std::int64_t Tuning::*value;
    int least;
    int most;
    std::string_view reason;
};

constexpr int any = std::numeric_limits<int>::max();
constexpr auto tunables = std::to_array<Tunable>({
#define TUNABLE(name, usual, least, most, reason) {#name, &Tuning::name, least, most, reason},
#include "base/tunables.inc"
#undef TUNABLE
});

}  // namespace

void Tuning::apply(std::string_view settings) {
    while (!settings.empty()) {
        std::string_view const setting = settings.substr(0, settings.find(','));
        settings.remove_prefix(std::min(settings.size(), setting.size() + 1));
        std::string_view const name = setting.substr(0, setting.find('='));
        std::string_view const digits = setting.substr(std::min(setting.size(), name.size() + 1));
        int value = 0;
        auto const [stop, fault] = std::from_chars(digits.begin(), digits.end(), value);
        if (fault != std::errc() || stop != digits.end() || value < 0) {
            refuse("expected NAME=NUMBER in the tuning, found {}", quoted_text(setting));
        }
        if (name.starts_with("sat.")) {
            sat.emplace_back(name.substr(4), value);
            continue;
        }
        auto const* const tunable = std::ranges::find(tunables, name, &Tunable::name);
        if (tunable == tunables.end()) refuse("there is nothing to tune by the name {}", quoted_text(name));
        if (value < tunable->least || value > tunable->most)
            refuse("{} in the tuning must be {} to {}. {}", name, tunable->least, tunable->most, tunable->reason);
        this->*tunable->value = value;
    }
}

}  // namespace bvasp::core
