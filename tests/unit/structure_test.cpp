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

TEST(Counting, RefutesPigeonsWithoutSearch) {
    Program const program = pigeons(41, 40, [] { return true; }).program();
    Solver solver(program, {.engines = Engines::sat});
    EXPECT_EQ(solver.solve().verdict, Verdict::unsatisfiable);
    EXPECT_EQ(solver.progress().conflicts, 0U);
    Solver direct(program, {.engines = Engines::direct});
    EXPECT_EQ(direct.solve().verdict, Verdict::unsatisfiable);
    EXPECT_LT(direct.progress().conflicts, 1000U);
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
    EXPECT_LT(size_of(solver, "variables").value(), 4U * size);
}

// Each atom may be in several at-most-one constraints, and in the sum more than once.
TEST(Random, GroupsInOverlappingConstraintsKeepTheirSums) {
    check_property(200, [] {
        Dice dice = draw_dice();
        Case program{9, {{{1, 2, 3, 4, 5, 6, 7, 8}, {}, true}}};
        for (int constraint = 0; constraint < 4; ++constraint) {
            CaseRule at_most_one{{}, {}, false, 2};
            for (int atom = 1; atom <= 8; ++atom) {
                if (dice.chance(40)) at_most_one.body.push_back({atom, 1});
            }
            program.rules.push_back(at_most_one);
        }
        CaseRule sum{{9}, {}, false, dice.between(3, 12)};
        while (sum.body.size() < 8) sum.body.push_back({dice.between(1, 8), dice.between(1, 6)});
        program.rules.push_back(sum);
        RC_LOG() << program.aspif();
        Solver solver(program.program(), {.simplify = dice.chance(50)});
        expect_query(solver, program, answer_sets(program), {.models = 0});
    });
}

// The cycles through four towns. An arc from the first town stands in two rules for its end, which are not exclusive.
TEST(Elimination, TwoBodiesWithOneGuardAreNotExclusive) {
    constexpr int towns = 4;
    Case program{towns, {}};
    std::vector<CaseRule> leaving(towns + 1, {{}, {}, false, 2});
    std::vector<CaseRule> entering = leaving;
    for (int from = 1; from <= towns; ++from) {
        for (int to = 1; to <= towns; ++to) {
            if (from == to) continue;
            int const arc = ++program.atoms;
            program.rules.push_back({{arc}, {}, true});
            if (from == 1) program.rules.push_back({{to}, {{arc, 1}}});
            program.rules.push_back({{to}, {{from, 1}, {arc, 1}}});
            leaving[from].body.push_back({arc, 1});
            entering[to].body.push_back({arc, 1});
        }
    }
    for (int town = 1; town <= towns; ++town)
        program.rules.insert(program.rules.end(), {leaving[town], entering[town], {{}, {{-town, 1}}}});
    for (bool const simplify : {false, true}) {
        int cycles = 0;
        Solver(program.program(), {.simplify = simplify}).solve({.models = 0}, [&](Model const& /*model*/) {
            return ++cycles > 0;
        });
        EXPECT_EQ(cycles, 6);
    }
}

// Every atom must hold. It is bought, or follows from two others.
Case purchases(int atoms) {
    Case program{2 * atoms, {}};
    for (int atom = 1; atom <= atoms; ++atom) {
        program.rules.insert(program.rules.end(),
                             {{{atoms + atom}, {}, true}, {{atom}, {{atoms + atom, 1}}}, {{}, {{-atom, 1}}}});
        for (int const step : {1, 7}) {
            program.rules.push_back(
                {{atom}, {{(atom * step + 1) % atoms + 1, 1}, {(atom * 31 + step) % atoms + 1, 1}}});
        }
    }
    return program;
}

// Each loop formula asks for one more purchase, so there are fewer rounds than atoms unless earlier ones are undone.
TEST(LoopFormulas, EachRoundBuildsOnTheLastCandidate) {
    constexpr int atoms = 300;
    Solver solver(purchases(atoms).program(), {.loops = Loops::lazy});
    EXPECT_EQ(solver.solve().verdict, Verdict::satisfiable);
    EXPECT_LE(solver.progress().rounds, std::uint64_t{atoms});
}

// One large component, whose rules mostly have one premise.
TEST(Random, VertexEliminationKeepsExactlyTheAnswerSets) {
    check_property(300, [] {
        Dice dice = draw_dice();
        constexpr int conditions = 4;
        Case program{conditions + dice.between(4, 7), {{{1, 2, 3, 4}, {}, true}}};
        auto const node = [&] { return dice.between(conditions + 1, program.atoms); };
        int const percent_wider = dice.one_of({0, 0, 25});
        for (int count = dice.between(8, 24); count > 0; --count) {
            CaseRule rule{{node()}, {{dice.literal(conditions), 1}}, dice.chance(10)};
            if (dice.chance(85)) rule.body.push_back({node(), 1});
            if (dice.chance(percent_wider)) rule.body.push_back({node(), 1});
            if (dice.chance(percent_wider)) rule.bound = 2;
            program.rules.push_back(rule);
        }
        RC_LOG() << program.aspif();
        Solver solver(program.program(), {.simplify = dice.chance(50), .tuning = "descent=0", .engines = Engines::sat});
        expect_query(solver, program, answer_sets(program), {.models = 0});
    });
}

// Three sums over the same two halves, each half plain or negated.
TEST(Random, SumsWithCommonHalvesStayApart) {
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
        Solver solver(program.program(), {.tuning = dice.chance(50) ? "" : "descent=0", .engines = Engines::sat});
        expect_query(solver, program, answer_sets(program), {.models = 0});
    });
}

}  // namespace
}  // namespace bvasp::test
