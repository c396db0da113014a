// How a call of the direct engine keeps to its budget while it is still making its assumptions.
#include <gtest/gtest.h>

#include "direct/core.hpp"

namespace bvasp::core {
namespace {

struct SpentBudget : testing::Test {
    Tuning tuning;
    Stop stop;
    Core core{tuning, stop};
    Lit one = core.fresh();
    Lit other = core.fresh();
    Lit third = core.fresh();
    std::vector<Lit> assumptions{one, other};
    Budget nothing{0, 0, 0};
};

TEST_F(SpentBudget, StillRefutesAssumptionsByPropagation) {
    core.add({!one, !other});
    EXPECT_EQ(core.solve(assumptions, nothing), Verdict::unsatisfiable);
}

TEST_F(SpentBudget, PausesAfterAConflictAmongAssumptions) {
    core.add({!one, !other, third});
    core.add({!one, !other, !third});
    EXPECT_EQ(core.solve(assumptions, nothing), Verdict::unknown);
    EXPECT_EQ(core.solve(assumptions, {}), Verdict::unsatisfiable);
    EXPECT_TRUE(core.failed(one) && core.failed(other));
}

}  // namespace
}  // namespace bvasp::core
