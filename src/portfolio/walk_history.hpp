// What the local search remembers from one task to the next.
#pragma once

#include <cstdint>

namespace bvasp::core {

/// How many tasks in a row have had a walk that found nothing.
struct WalkHistory {
    std::int64_t finding_misses = 0;
    std::int64_t improving_misses = 0;
};

}  // namespace bvasp::core
