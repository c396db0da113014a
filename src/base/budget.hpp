// Limits on one call of a solver.
#pragma once

#include <cstdint>

namespace bvasp::core {

/// When a call gives up. A negative number is no limit.
struct Budget {
    std::int64_t conflicts = -1;
    std::int64_t decisions = -1;
};

}  // namespace bvasp::core
