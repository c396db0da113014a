// Limits on one call of a solver, and what it counts.
#pragma once

#include <cstdint>

namespace bvasp::core {

/// For statistics. Only the direct engine tells these.
struct Counts {
    std::int64_t propagations = 0;
    std::int64_t decisions = 0;
    std::int64_t restarts = 0;
};

/// When a call gives up. A negative number is no limit.
struct Budget {
    std::int64_t conflicts = -1;
    std::int64_t decisions = -1;
    std::int64_t work = -1;  // As Engine::work() counts it.

    [[nodiscard]] bool is_spent_by(Budget const& used) const {
        return reached(conflicts, used.conflicts) || reached(decisions, used.decisions) || reached(work, used.work);
    }
    /// Returns whether something is left.
    bool spend(Budget const& used) {
        if (is_spent_by(used)) return false;
        conflicts -= conflicts > 0 ? used.conflicts : 0;
        decisions -= decisions > 0 ? used.decisions : 0;
        work -= work > 0 ? used.work : 0;
        return true;
    }

private:
    static bool reached(std::int64_t limit, std::int64_t used) { return limit >= 0 && used >= limit; }
};

}  // namespace bvasp::core
