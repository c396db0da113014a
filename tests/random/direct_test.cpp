// Programs that keep each propagator of the direct engine busy through many conflicts, against brute force.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

// Assumptions make the engine search and backtrack, and the queries after them reuse what it has learnt.
void expect_answers(Case program, Dice& dice) {
    for (int atom = 1; atom <= program.atoms; ++atom) program.outputs.push_back({"p" + std::to_string(atom), {atom}});
    SolverOptions options{.simplify = dice.chance(30), .engines = dice.one_of({Engines::direct, Engines::automatic})};
    options.tuning = "audit=1,opening=0,blasting_delay=0,shortest_turn=1,groups=2,pairwise=2";
    options.tuning += dice.one_of({",descent=0", ",descent=1", ",descent=0,restart=1,reduce=0,kept_glue=0", ""});
    if (dice.chance(50)) options.tuning += ",decompose_price=0";
    RC_LOG() << program.aspif() << describe(options);
    auto const answers = answer_sets(program);
    Solver solver(program.program(), options);
    for (int count = 4; count > 0; --count) {
        expect_query(
            solver, program, answers,
            {.assumptions = {dice.literal(program.atoms), dice.literal(program.atoms), dice.literal(program.atoms)}});
    }
    expect_query(solver, program, answers, {.models = 0, .optimization = Optimization::all_optima});
}

Case choices(int atoms) {
    Case program{atoms, {{{}, {}, true}}};
    for (int atom = 1; atom <= atoms; ++atom) program.rules[0].head.push_back(atom);
    return program;
}

TEST(Random, NativeSumsAgreeWithBruteForce) {
    check_property(400, [] {
        Dice dice = draw_dice();
        constexpr int chosen = 8;
        Case program = choices(chosen);
        for (int first = 1; first < chosen; first += 4) {
            if (dice.chance(70))
                program.rules.push_back({{}, {{first, 1}, {first + 1, 1}, {first + 2, 1}, {first + 3, 1}}, false, 2});
            if (dice.chance(40))
                program.rules.push_back({{}, {{-first, 1}, {-first - 1, 1}, {-first - 2, 1}, {-first - 3, 1}}});
        }
        std::vector<WeightedLiteral> body;
        for (int sums = 0; sums < 3; ++sums) {
            if (sums == 0 || dice.chance(60)) {
                body.clear();
                int const heaviest = dice.one_of({1, 4, 20});
                for (int atom = 1; atom <= chosen; ++atom)
                    body.push_back({atom * dice.one_of({1, 1, 1, -1}), dice.between(1, heaviest)});
            }
            Weight total = 0;
            for (auto const addend : body) total += addend.weight;
            program.rules.push_back({{++program.atoms}, body, false, 1 + total * dice.between(10, 60) / 100});
        }
        for (int count = dice.between(1, 3); count > 0; --count)
            program.rules.push_back({{},
                                     {{dice.between(chosen + 1, program.atoms) * dice.one_of({1, -1}), 1},
                                      {dice.literal(program.atoms), 1}}});
        for (int atom = dice.chance(50) ? 1 : chosen + 1; atom <= chosen; ++atom)
            program.costs.push_back({dice.one_of({1, 1, 1, 2}), {atom, dice.between(-9, 9)}});
        expect_answers(program, dice);
    });
}

TEST(Random, SourcePointersAgreeWithBruteForce) {
    check_property(400, [] {
        Dice dice = draw_dice();
        constexpr int chosen = 5;
        Case program = choices(chosen);
        program.atoms += dice.between(4, 6);
        auto const node = [&] { return dice.between(chosen + 1, program.atoms); };
        int const percent_weighted = dice.one_of({0, 15, 50});
        for (int count = dice.between(8, 22); count > 0; --count) {
            CaseRule rule{{node()}, {{dice.literal(chosen), 1}}, dice.chance(10)};
            for (int const percent : {85, 20}) {
                if (dice.chance(percent)) rule.body.push_back({node(), 1});
            }
            if (dice.chance(percent_weighted)) {
                rule.body.insert(rule.body.end(),
                                 {{node(), dice.between(1, 3)}, {dice.literal(program.atoms), dice.between(1, 2)}});
                rule.bound = dice.between(2, 5);
            }
            program.rules.push_back(rule);
        }
        for (int count = dice.between(0, 2); count > 0; --count)
            program.rules.push_back({{}, {{-node(), 1}, {dice.literal(program.atoms), 1}}});
        expect_answers(program, dice);
    });
}

TEST(Random, AcyclicityAgreesWithBruteForce) {
    check_property(300, [] {
        Dice dice = draw_dice();
        constexpr int chosen = 7;
        Case program = choices(chosen);
        int const nodes = dice.between(3, 6);
        for (int count = dice.between(5, 12); count > 0; --count) {
            int const from = dice.between(1, nodes);
            program.edges.push_back({from, 1 + (from + dice.between(0, nodes - 2)) % nodes, dice.literal(chosen)});
        }
        for (int count = dice.between(0, 4); count > 0; --count)
            program.rules.push_back({{}, {{dice.literal(chosen), 1}, {dice.literal(chosen), 1}}});
        expect_answers(program, dice);
    });
}

}  // namespace
}  // namespace bvasp::test
