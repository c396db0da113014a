// The techniques that depend on a program's structure, on programs that have it.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

// Each pigeon takes one of its holes, and each hole at most one pigeon.
Case pigeons(int count, int holes, std::function<bool()> const& fits) {
    Case program;
    std::vector<CaseRule> capacities(static_cast<std::size_t>(holes), {{}, {}, false, 2});
    for (int pigeon = 0; pigeon < count; ++pigeon) {
        CaseRule choice{{}, {}, true};
        CaseRule somewhere;
        for (CaseRule& capacity : capacities) {
            if (program.atoms > 0 && !fits()) continue;
            choice.head.push_back(++program.atoms);
            somewhere.body.push_back({-program.atoms, 1});
            capacity.body.push_back({program.atoms, 1});
        }
        program.rules.insert(program.rules.end(), {choice, somewhere});
    }
    program.rules.insert(program.rules.end(), capacities.begin(), capacities.end());
    return program;
}

std::uint64_t size_of(Solver const& solver, std::string_view name) {
    for (Phase const& phase : solver.progress().phases) {
        for (auto const& size : phase.sizes) {
            if (size.first == name) return size.second;
        }
    }
    throw Error("no such size");
}

TEST(Counting, RefutesPigeonsWithoutSearch) {
    Solver solver(pigeons(41, 40, [] { return true; }).program());
    EXPECT_EQ(solver.solve().verdict, Verdict::unsatisfiable);
    EXPECT_EQ(solver.progress().conflicts, 0U);
}

TEST(Random, CountingLemmasKeepEveryAssignment) {
    check_property(300, [] {
        Dice dice = draw_dice();
        Case const program = pigeons(dice.between(2, 4), dice.between(2, 4), [&] { return dice.chance(65); });
        RC_LOG() << program.aspif();
        Solver solver(program.program(), {.simplify = dice.chance(50)});
        expect_query(solver, program, answer_sets(program), {.models = 0});
    });
}

// Each of 20 outputs copies one of 20 inputs, shifted by one of 20 actions.
TEST(Factoring, ExclusiveGuardsNeedNoVariablesForBodies) {
    constexpr int size = 20;
    Case program{3 * size, {{{}, {}, true}, {{}, {}, false, 2}}};
    for (int i = 1; i <= size; ++i) {
        program.rules[0].head.insert(program.rules[0].head.end(), {i, size + i});
        program.rules[1].body.push_back({i, 1});
        program.rules.push_back({{}, {{-(2 * size + i), 1}, {size + i, 1}}});
        for (int action = 1; action <= size; ++action) {
            program.rules.push_back({{2 * size + i}, {{action, 1}, {size + (i + action) % size + 1, 1}}});
        }
    }
    Solver solver(program.program());
    EXPECT_EQ(solver.solve().verdict, Verdict::satisfiable);
    EXPECT_LT(size_of(solver, "variables"), 4U * size);
}

// Three sums over the same two halves, each half plain or negated.
TEST(Random, SharedBlocksKeepTheirSums) {
    check_property(200, [] {
        Dice dice = draw_dice();
        Case program{9, {{{1, 2, 3, 4, 5, 6}, {}, true}}};
        std::array<Weight, 7> weights{};
        for (Weight& weight : weights) weight = dice.between(2, 30);
        for (int head = 7; head <= 9; ++head) {
            CaseRule rule{{head}, {}, false, dice.between(10, 60)};
            for (int const first : {1, 4}) {
                int const sign = dice.one_of({1, -1});
                for (int atom = first; atom < first + 3; ++atom) rule.body.push_back({sign * atom, weights.at(atom)});
            }
            program.rules.push_back(rule);
        }
        program.rules.push_back(
            {{}, {{dice.one_of({7, -7}), 1}, {dice.one_of({8, -8}), 1}, {dice.one_of({9, -9}), 1}}});
        RC_LOG() << program.aspif();
        Solver solver(program.program(), {.tuning = dice.chance(50) ? "blocks=2" : "blocks=2,descent=0"});
        expect_query(solver, program, answer_sets(program), {.models = 0});
    });
}

}  // namespace
}  // namespace bvasp::test
