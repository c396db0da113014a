// Thresholds and switches of the translation and the search. tunables.inc lists them, each with its reason.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

struct Tuning {
#define TUNABLE(name, usual, least, most, reason) std::int64_t name = usual;
#include "base/tunables.inc"
#undef TUNABLE

    std::vector<std::pair<std::string, int>> sat;  // CaDiCaL's own options, later ones winning.

    /// Applies a list such as "groups=0,sat.elim=0".
    void apply(std::string_view settings);
};

constexpr double percent(std::int64_t tunable) { return static_cast<double>(tunable) / 100; }

}  // namespace bvasp::core
