// Optimisation on programs whose cores are hard enough to outlast a turn.
#include <algorithm>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"

namespace bvasp::test {
namespace {

// Weighted clauses of two or three literals on two levels. Atom 1 and atom 2 are interchangeable.
Case draw_soft_clauses(Dice& dice) {
    int const chosen = dice.between(16, 24);
    int const heaviest = dice.one_of({1, 3, 20});
    Case program{chosen, {}};
    for (int atom = 1; atom <= chosen; ++atom) program.rules.push_back({{atom}, {}, true});
    auto const add = [&](std::vector<WeightedLiteral> const& body, int priority, Weight weight) {
        program.rules.push_back({{++program.atoms}, body});
        program.costs.push_back({priority, {program.atoms, weight}});
    };
    auto const swapped = [](int literal) { return std::abs(literal) > 2 ? literal : (literal > 0 ? 3 : -3) - literal; };
    for (int count = chosen * dice.between(5, 8); count > 0; --count) {
        std::vector<WeightedLiteral> body;
        std::vector<WeightedLiteral> image;
        for (int size = dice.between(2, 3); size > 0; --size) {
            int const literal = dice.literal(chosen, 50);
            body.push_back({literal, 1});
            image.push_back({swapped(literal), 1});
        }
        int const priority = dice.chance(85) ? 1 : 0;
        Weight const weight = dice.between(1, heaviest);
        add(body, priority, weight);
        if (std::ranges::any_of(body, [](WeightedLiteral one) { return std::abs(one.literal) <= 2; }))
            add(image, priority, weight);
    }
    return program;
}

SolverOptions boosting_options(Dice& dice) {
    SolverOptions options{.threads = dice.one_of({1U, 1U, 1U, 3U})};
    options.tuning =
        "shortest_turn=1,longest_turn=1,thread_delay=0,split_delay=0,lp_share=0,local_share=0,symmetry_delay=0,";
    options.tuning += dice.one_of({"boost_slack=100,", "boost_slack=70,"});
    options.tuning += dice.one_of({"nearby=0,", "nearby=0,", "nearby=200,"});
    options.tuning += dice.one_of({"improving=10", "improving=75"});
    return options;
}

Costs optimum_of(Solver& solver) {
    Costs costs;
    Result const result = solver.solve({}, [&](Model const& model) {
        costs = model.costs();
        return true;
    });
    RC_ASSERT(result.exhausted);
    return costs;
}

TEST(Random, BoundsFromCoresKeepTheOptimum) {
    Participation boosted;
    check_property(150, [&] {
        Dice dice = draw_dice();
        Case const program = draw_soft_clauses(dice);
        SolverOptions const options = boosting_options(dice);
        RC_LOG() << program.aspif() << describe(options);
        Solver solver(program.program(), options);
        Solver plain(program.program(), {.tuning = "boost_slack=0"});
        RC_ASSERT(optimum_of(solver) == optimum_of(plain));
        boosted.count(size_of(solver, "bounds from cores").has_value());
    });
    EXPECT_GE(boosted.percent(), 30);
}

// The cores may rest on the symmetry of atoms 1 and 2, which the clause ends.
TEST(Random, BoundsFromCoresYieldToAnAddedClause) {
    Participation added;
    check_property(100, [&] {
        Dice dice = draw_dice();
        Case program = draw_soft_clauses(dice);
        int const literal = dice.literal(2, 50);
        Solver solver(program.program(), boosting_options(dice));
        bool is_added = false;
        Costs best;
        Result const result = solver.solve({}, [&](Model const& model) {
            best = model.costs();
            if (!is_added && size_of(solver, "bounds from cores")) {
                model.add_clause(std::vector<Literal>{literal});
                is_added = true;
            }
            return true;
        });
        RC_ASSERT(result.exhausted);
        added.count(is_added);
        program.rules.push_back({{}, {{-literal, 1}}});
        Solver plain(program.program(), {.tuning = "boost_slack=0"});
        RC_ASSERT(best <= optimum_of(plain));
    });
    EXPECT_GE(added.percent(), 15);
}

}  // namespace
}  // namespace bvasp::test
