// Oracles in situations that a solver reaches only by the timing of its threads.
#include "oracle/oracle.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "engine/direct_engine.hpp"
#include "oracle/splitter.hpp"
#include "rewrite/prepare.hpp"
#include "schedule/profiles.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"

namespace bvasp::test {
namespace {

// A program in an open scope, for direct engines.
struct Scope {
    Scope(Case const& program, std::vector<int> const& assumptions) : input(core::Access::data(program.program())) {
        monitor.enter("solve");
        settings.engines = Engines::direct;
        translation.emplace(core::Context{problem, stop, monitor}, settings);
        core::Task task;
        task.scope = 1;
        task.assumptions = prepared.image(input->checked_literals(assumptions));
        translation->open_scope(task);
    }

    std::unique_ptr<core::Oracle> new_oracle() {
        auto oracle = std::make_unique<core::Oracle>(translation.value(), settings);
        oracle->catch_up();
        return oracle;
    }

    core::Stop stop;
    core::Monitor monitor;
    std::shared_ptr<core::Program const> input;
    core::Prepared prepared{input, {.simplify = false}, stop};
    core::Problem problem{prepared.rules(), false};
    core::Settings settings = core::user_settings({});
    std::optional<core::SharedTranslation> translation;
};

// The assumption gives the candidate {1, 2} without a decision, so it is the test of minimality that sees the stop.
TEST(Oracles, AStopInATestOfMinimalityLeavesOneUsable) {
    Scope scope({2, {{{1, 2}, {}}, {{1}, {{2, 1}}}, {{2}, {{1, 1}}}}}, {1});
    auto const oracle = scope.new_oracle();
    scope.stop.raise();
    EXPECT_EQ(oracle->solve({}), Verdict::unknown);
    scope.stop.lower();
    EXPECT_EQ(oracle->solve({}), Verdict::satisfiable);
}

// So many constraints that few answer sets are left. The one with exactly the odd atoms always is.
Case draw_needle(Dice& dice) {
    Case program{80, {}};
    for (int atom = 1; atom <= program.atoms; ++atom) program.rules.push_back({{atom}, {}, true});
    while (std::ssize(program.rules) < 7L * program.atoms) {
        CaseRule constraint;
        for (int size = 3; size > 0; --size) constraint.body.push_back({dice.literal(program.atoms, 50), 1});
        auto const fails = [](WeightedLiteral one) { return (one.literal > 0) == (one.literal % 2 == 0); };
        if (std::ranges::any_of(constraint.body, fails)) program.rules.push_back(constraint);
    }
    return program;
}

// The second oracle asks for a cube from within the search of the first, as another thread might.
TEST(Oracles, ARefutedCubeIsNoVerdict) {
    Participation refuted;
    check_property(150, [&] {
        Dice dice = draw_dice();
        Scope scope(draw_needle(dice), {});
        auto const first = scope.new_oracle();
        auto const second = scope.new_oracle();
        core::Splitter splitter;
        auto const solve = [&](core::Oracle& oracle, core::Budget budget) {
            return splitter.solve(oracle, {}, budget, core::Oracle::Symmetry::ignored);
        };
        solve(*first, {.conflicts = 1});
        Verdict in_the_cube = Verdict::satisfiable;
        first->direct_engine().core().finish_with([&] {
            in_the_cube = solve(*second, {});
            return std::nullopt;
        });
        RC_ASSERT(solve(*first, {}) == Verdict::satisfiable);
        RC_ASSERT(in_the_cube != Verdict::unsatisfiable);
        refuted.count(in_the_cube == Verdict::unknown);
    });
    EXPECT_GE(refuted.percent(), 15);
}

}  // namespace
}  // namespace bvasp::test
