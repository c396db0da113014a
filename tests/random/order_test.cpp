// The direct engine's order of decisions, with its heap and its queue, against a scan of all variables.
#include "direct/order.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"

namespace bvasp::test {
namespace {

std::pair<std::int32_t, double> rank_in(core::Order const& order, core::Var var) {
    return {order.guidance(var).level, order.score(var)};
}

void expect_best_decision(core::Trail& trail, core::Order& order) {
    std::optional<core::Lit> const decision = order.next(core::Signs::initial);
    for (core::Var const var : core::IdRange<core::Var>(1, trail.variables())) {
        if (!trail.is_open(core::Lit(var))) continue;
        RC_ASSERT(decision.has_value());
        RC_ASSERT(rank_in(order, var) <= rank_in(order, decision.value().id()));
    }
    if (!decision) return;
    RC_ASSERT(trail.is_open(*decision));
    trail.open_level();
    trail.assign(*decision, {});
}

TEST(Random, ADecisionTakesTheHighestLevelAndScore) {
    check_property(200, [] {
        Dice dice = draw_dice();
        core::Tuning tuning;
        tuning.resort = dice.between(0, 2);
        core::Trail trail;
        core::Order order(trail, tuning);
        int count = 0;
        int const percent_guided = dice.one_of({0, 4});
        for (int step = 0; step < 600; ++step) {
            if (count == 0 || dice.chance(3)) {
                trail.grow(static_cast<std::size_t>(++count) + 1);
                order.grow(trail.variables());
            }
            core::Lit const lit = core::Lit::from_int(dice.literal(count));
            if (dice.chance(percent_guided)) order.guide(lit.id(), {.level = dice.between(-1, 1)});
            if (dice.chance(3)) order.add_score(lit.id(), dice.between(-2, 2));
            if (!trail.is_open(lit) && dice.chance(40)) {
                order.bump(lit);
                order.decay();
            }
            if (trail.level() > 0 && dice.chance(20)) {
                auto const level = static_cast<std::uint32_t>(dice.between(0, static_cast<int>(trail.level()) - 1));
                trail.pop_to(level, [&](core::Lit undone) { order.release(undone, false); });
            }
            expect_best_decision(trail, order);
        }
    });
}

}  // namespace
}  // namespace bvasp::test
