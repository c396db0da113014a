// Counts, shares, samples, answer sets far apart and starts, against brute force and against listing.
#include <cmath>
#include <map>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

// The counter alone, restarting at almost every step, with any sum counted by weight.
constexpr std::string_view only_components = "count_head_start=1000000000,count_restart=300,count_sum=1";

bool has_counted_by_components(Solver const& solver) {
    return std::ranges::count(solver.progress().phases, "[counting by components]", &Phase::name) > 0;
}

Query draw_survey(Dice& dice, Case const& program) {
    Query const drawn = draw_query(dice, program);
    Query query{.assumptions = drawn.assumptions, .optimization = drawn.optimization, .bound = drawn.bound};
    query.projection = drawn.projection;
    query.count = true;
    query.shares = dice.chance(60);
    query.samples = dice.chance(30) ? 3 : 0;
    return query;
}

TEST(Random, CountsAndSharesAgreeWithBruteForce) {
    Participation by_components;
    check_property(1500, [&] {
        Dice dice = draw_dice();
        Case const program = draw_case({.disjunctions = dice.chance(40)});
        SolverOptions options = draw_options(dice);
        options.tuning = std::string(dice.chance(80) ? only_components : "count_head_start=1,count_restart=100") + "," +
                         options.tuning;
        RC_LOG() << describe(options);
        auto const answers = answer_sets(program);
        Solver solver(program.program(), options);
        for (int queries = 0; queries < 2; ++queries)
            expect_query(solver, program, answers, draw_survey(dice, program));
        by_components.count(has_counted_by_components(solver));
    });
    EXPECT_GT(by_components.percent(), 25);
}

// Each rule is among a few neighbouring atoms, so the program falls apart, and the same parts come up again.
Case draw_band(Dice& dice) {
    Case program{.atoms = dice.between(15, 45)};
    auto const near = [&](int atom) { return std::clamp(atom + dice.between(-3, 3), 1, program.atoms); };
    std::vector<WeightedLiteral> budget;
    for (int atom = 1; atom <= program.atoms; ++atom) {
        program.outputs.push_back({"p" + std::to_string(atom), {atom}});
        if (dice.chance(50)) budget.push_back({dice.chance(85) ? atom : -atom, dice.between(1, 5)});
        if (dice.chance(22)) program.rules.push_back({{atom}, {}, true});
        for (int rules = dice.between(0, 3); rules > 0; --rules) {
            CaseRule rule{{atom}, {}, dice.chance(8)};
            for (int size = dice.between(1, 3); size > 0; --size)
                rule.body.push_back({near(atom) * (dice.chance(20) ? -1 : 1), dice.between(1, 2)});
            if (dice.chance(15)) rule.bound = dice.between(1, 3);
            if (dice.chance(4)) rule.head.push_back(near(atom));
            if (dice.chance(3) && rule.body.size() > 1 && !rule.bound) rule = {{}, rule.body};
            program.rules.push_back(rule);
        }
    }
    if (dice.chance(50)) program.rules.push_back({{}, budget, false, dice.between(15, 45)});
    if (dice.chance(30)) {
        program.rules.push_back({{++program.atoms}, budget, false, dice.between(5, 20)});
        program.rules.push_back({{}, {{-program.atoms, 1}}});
    }
    return program;
}

TEST(Random, ComponentsCountWhatListingFinds) {
    Participation with_many;
    check_property(1000, [&] {
        Dice dice = draw_dice();
        Case const program = draw_band(dice);
        Query query{.shares = dice.chance(50)};
        query.count = true;
        if (dice.chance(40)) query.assumptions = {dice.literal(program.atoms, 10)};
        RC_LOG() << program.aspif() << describe(query);
        std::string const tuning(dice.chance(50) ? only_components : "count_head_start=1000000000");
        Result const counted = Solver(program.program(), {.simplify = dice.chance(70), .tuning = tuning}).solve(query);
        Result const listed = Solver(program.program(), {.tuning = "count_memory=0"}).solve(query);
        RC_ASSERT(counted.count == listed.count);
        RC_ASSERT(counted.shares == listed.shares);
        with_many.count(listed.count.size() > 1);
    });
    EXPECT_GT(with_many.percent(), 20);
}

TEST(Random, DiverseAnswerSetsAreDistinctAndWithinTheBound) {
    check_property(400, [] {
        Dice dice = draw_dice();
        Case const program = draw_case({});
        SolverOptions options = draw_options(dice);
        options.tuning = "spread_patience=5," + options.tuning;
        Query const drawn = draw_query(dice, program);
        Query query{.assumptions = drawn.assumptions, .optimization = drawn.optimization, .bound = drawn.bound};
        query.projection = Projection::shown;
        query.diverse = static_cast<std::uint64_t>(dice.between(1, 4));
        Solver solver(program.program(), options);
        expect_query(solver, program, answer_sets(program), query);
    });
}

TEST(Random, AStartThatFitsIsTheFirstAnswerSetAndAnyOtherLosesNone) {
    check_property(500, [] {
        Dice dice = draw_dice();
        Case const program = draw_case({});
        auto const answers = answer_sets(program);
        Solver solver(program.program());
        Query query = draw_query(dice, program);
        for (int atom = 1; atom <= program.atoms; ++atom) query.start.push_back(dice.literal(program.atoms));
        expect_query(solver, program, answers, query);
        if (answers.empty()) return;
        AtomSet const earlier =
            answers[static_cast<std::size_t>(dice.between(0, static_cast<int>(answers.size()) - 1))];
        query = {.optimization = Optimization::ignore};
        for (int atom = 1; atom <= program.atoms; ++atom) query.start.push_back(holds(earlier, atom) ? atom : -atom);
        AtomSet first = ~earlier;
        solver.solve(query, [&](Model const& model) { return first = set_of(model, program.atoms), true; });
        RC_ASSERT(first == earlier);
    });
}

// A first decision splits these very unevenly. The second has a budget, and the third a loop.
TEST(Samples, PassAChiSquaredTest) {
    std::vector<WeightedLiteral> const budget{{1, 7}, {2, 1}, {3, 2}, {4, 3}, {5, 3}, {6, 1}};
    CaseRule const choice{{1, 2, 3, 4, 5, 6}, {}, true};
    std::vector<Case> const programs{{6, {{{1}, {}, true}, {{2, 3, 4, 5, 6}, {{-1, 1}}, true}}},
                                     {7, {choice, {{}, budget, false, 9}, {{7}, budget, false, 3}, {{}, {{-7, 1}}}}},
                                     {7, {choice, {{7}, budget, false, 12}, {{}, {{-7, 1}}}}},
                                     {8,
                                      {choice,
                                       {{7}, {{8, 1}, {1, 1}}},
                                       {{8}, {{7, 1}}},
                                       {{7}, {{2, 1}, {3, 1}}},
                                       {{8}, {{4, 1}}},
                                       {{}, {{-7, 1}}}}}};
    for (Case const& program : programs) {
        for (std::string_view const tuning : {only_components, std::string_view("count_memory=0")}) {
            auto const answers = answer_sets(program);
            std::map<AtomSet, double> drawn;
            Query query;
            query.samples = 100 * answers.size();
            Solver(program.program(), {.tuning = std::string(tuning)}).solve(query, [&](Model const& model) {
                return ++drawn[set_of(model, program.atoms)], true;
            });
            double statistic = 0;
            for (AtomSet const set : answers) statistic += (drawn[set] - 100) * (drawn[set] - 100) / 100;
            auto const freedom = static_cast<double>(answers.size() - 1);
            EXPECT_EQ(drawn.size(), answers.size());
            EXPECT_LT(statistic, freedom + 4 * std::sqrt(2 * freedom)) << program.aspif() << tuning;
        }
    }
}

}  // namespace
}  // namespace bvasp::test
