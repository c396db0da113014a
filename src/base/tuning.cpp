#include "base/tuning.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

struct Knob {
    std::string_view name;
    std::int64_t Tuning::*value;
};

constexpr std::array knobs{
    Knob{"fuse", &Tuning::fuse},
    Knob{"factor", &Tuning::factor},
    Knob{"implied_support", &Tuning::implied_support},
    Knob{"counting", &Tuning::counting},
    Knob{"exclusions", &Tuning::exclusions},
    Knob{"degree_product", &Tuning::degree_product},
    Knob{"triangles_per_arc", &Tuning::triangles_per_arc},
    Knob{"stall_rounds", &Tuning::stall_rounds},
    Knob{"stall_triangles", &Tuning::stall_triangles},
    Knob{"dense_degree", &Tuning::dense_degree},
    Knob{"shortcuts", &Tuning::shortcuts},
    Knob{"circuits", &Tuning::circuits},
    Knob{"narrow", &Tuning::narrow},
    Knob{"repair", &Tuning::repair},
    Knob{"generalise", &Tuning::generalise},
    Knob{"groups", &Tuning::groups},
    Knob{"defer_sums", &Tuning::defer_sums},
    Knob{"blocks", &Tuning::blocks},
    Knob{"pairwise", &Tuning::pairwise},
    Knob{"commander", &Tuning::commander},
    Knob{"exact_clauses", &Tuning::exact_clauses},
    Knob{"counter_clauses", &Tuning::counter_clauses},
    Knob{"polarity", &Tuning::polarity},
    Knob{"inline_gates", &Tuning::inline_gates},
    Knob{"descent", &Tuning::descent},
    Knob{"share", &Tuning::share},
    Knob{"slice", &Tuning::slice},
    Knob{"cores", &Tuning::cores},
    Knob{"tare", &Tuning::tare},
    Knob{"twin_clauses", &Tuning::twin_clauses},
    Knob{"nearby", &Tuning::nearby},
};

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
            fail("expected NAME=NUMBER in the tuning, found {}", quoted_text(setting));
        }
        if (name.starts_with("sat.")) {
            sat.emplace_back(name.substr(4), value);
            continue;
        }
        auto const* const knob = std::ranges::find(knobs, name, &Knob::name);
        if (knob == knobs.end()) fail("there is nothing to tune by the name {}", quoted_text(name));
        this->*knob->value = value;
    }
}

}  // namespace bvasp::core
