// The heuristic for atoms that have none of their own, as clasp's --dom-mod gives it.
#pragma once

#include <cstdint>
#include <string_view>

namespace bvasp::core {

struct DefaultHeuristic {
    /// Which atoms get it. They are numbered as in clasp, and none means all.
    enum Pick : std::uint8_t { on_loops = 1, on_head_cycles = 2, in_disjunctions = 4, in_costs = 8, shown = 16 };

    /// Takes "MODIFIER[,PICK]...", in words or clasp's numbers.
    static DefaultHeuristic parse(std::string_view text);
    [[nodiscard]] bool empty() const { return !level && sign == 0 && !init && !factor; }

    bool level = false;
    std::int32_t sign = 0;
    bool init = false;
    bool factor = false;
    unsigned picks = 0;
};

}  // namespace bvasp::core
