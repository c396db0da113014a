// A heuristic, in terms of the rewritten rules.
#pragma once

#include "program/rules.hpp"

namespace bvasp::core {

struct Advice {
    /// Tells apart the atoms that rewriting has merged into one target.
    std::uint64_t subject = 0;
    Literal target;
    Modifier aspect = Modifier::level;  // Or sign, factor or init.
    std::int32_t value = 0;
    std::int32_t priority = 0;
    std::vector<Literal> condition;
};

}  // namespace bvasp::core
