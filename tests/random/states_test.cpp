// Exclusions among the atoms of a state, on random planning programs.
#include <algorithm>
#include <numeric>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "lemmas/states/exclusions.hpp"
#include "rewrite/prepare.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

struct Action {
    std::vector<int> needs;  // Facts are numbered from 0.
    std::vector<int> adds;
    std::vector<int> deletes;
};

// Fact F at time T is atom T * facts + F + 1.
Case plan_program(int facts, std::vector<int> const& start, std::vector<Action> const& actions, int steps,
                  int at_once) {
    Case program{facts * (steps + 1)};
    for (int const fact : start) program.rules.push_back({{fact + 1}});
    for (int step = 1; step <= steps; ++step) {
        int const before = (step - 1) * facts + 1;
        int const after = step * facts + 1;
        int const deleted = program.atoms + 1;
        program.atoms += facts;
        for (int fact = 0; fact < facts; ++fact)
            program.rules.push_back({{after + fact}, {{before + fact, 1}, {-(deleted + fact), 1}}});
        CaseRule too_many{{}, {}, false, at_once + 1};
        for (Action const& action : actions) {
            int const done = ++program.atoms;
            int const possible = ++program.atoms;
            too_many.body.push_back({done, 1});
            program.rules.insert(program.rules.end(),
                                 {{{done}, {}, true}, {{}, {{done, 1}, {-possible, 1}}}, {{possible}}});
            for (int const fact : action.needs) program.rules.back().body.push_back({before + fact, 1});
            for (int const fact : action.adds) program.rules.push_back({{after + fact}, {{done, 1}}});
            for (int const fact : action.deletes) program.rules.push_back({{deleted + fact}, {{done, 1}}});
        }
        program.rules.push_back(too_many);
    }
    return program;
}

// Tokens move among the facts. A few odd actions and rules break some of the invariants that this has.
Case draw_plan_program(Dice& dice) {
    int const facts = dice.between(3, 6);
    auto const fact = [&] { return dice.between(0, facts - 1); };
    std::vector<Action> actions(static_cast<std::size_t>(dice.between(3, 6)));
    int from = 0;
    for (Action& action : actions) {
        action = {{from}, {fact()}, {from}};
        from = dice.chance(70) ? action.adds[0] : fact();
        if (dice.chance(15)) action.needs.push_back(fact());
        if (dice.chance(10)) action.adds.push_back(fact());
        if (dice.chance(10)) action.deletes = {fact()};
    }
    int const steps = 4;
    Case program = plan_program(facts, {0, dice.one_of({0, fact()})}, actions, steps, dice.one_of({1, 1, 1, 2}));
    while (dice.chance(50)) {
        int const time = dice.between(2, steps);
        CaseRule odd{{time * facts + fact() + 1}, {}, dice.chance(30)};
        for (int size = dice.between(1, 3); size > 0; --size) odd.body.push_back({dice.literal(time * facts), 1});
        if (!odd.choice && dice.chance(30)) odd.bound = dice.between(1, 2);
        if (!odd.bound && !odd.choice && dice.chance(30)) odd.head.clear();
        program.rules.push_back(odd);
    }
    for (int atom = 1; atom <= program.atoms; ++atom) program.outputs.push_back({std::to_string(atom), {atom}});
    return program;
}

core::Exclusions exclusions_of(Case const& program) {
    core::Stop const stop;
    core::Prepared const prepared(core::Access::data(program.program()), {}, stop);
    return find_exclusions(core::Structure(prepared.rules()), {}, stop);
}

TEST(States, AWalkerIsInOnePlaceAtATime) {
    constexpr int places = 5;
    constexpr int steps = 8;
    std::vector<Action> moves;
    moves.reserve(places);
    for (int from = 0; from < places; ++from) moves.push_back({{from}, {(from + 1) % places}, {from}});
    core::Exclusions const found = exclusions_of(plan_program(places, {0}, moves, steps, 1));

    std::vector<int> expected(places);
    std::iota(expected.begin(), expected.end(), (steps - 1) * places + 1);
    ASSERT_FALSE(found.groups.empty());
    std::vector<int> last;
    for (core::Literal const literal : found.groups[found.groups.size() - 1]) last.push_back(literal.to_int());
    EXPECT_EQ(last, expected);
    EXPECT_EQ(std::ranges::count(found.impossible, core::Atom{2 * places + 3 + 1}), 1) << "place 3 at time 2";
}

TEST(Random, ExclusionsHoldInEveryAnswerSet) {
    Participation groups;
    Participation impossible_atoms;
    check_property(100, [&] {
        Dice dice = draw_dice();
        Case const program = draw_plan_program(dice);
        RC_LOG() << program.aspif();
        core::Exclusions const found = exclusions_of(program);
        Listing const answers = clasp_listing(program.aspif(), false);
        groups.count(!answers.empty() && !found.groups.empty());
        impossible_atoms.count(!answers.empty() && !found.impossible.empty());
        for (auto const& answer : answers) {
            auto const holds = [&](core::Literal literal) {
                return std::ranges::binary_search(answer.first, std::to_string(literal.to_int()));
            };
            for (core::Atom const atom : found.impossible) RC_ASSERT_FALSE(holds(core::Literal(atom)));
            for (std::size_t i = 0; i < found.groups.size(); ++i)
                RC_ASSERT(std::ranges::count_if(found.groups[i], holds) <= 1);
        }

        std::size_t count = 0;
        Solver(program.program(),
               {.simplify = dice.chance(50), .tuning = "exclusions=1,descent=1", .engines = Engines::sat})
            .solve({.models = 0}, [&](Model const& /*model*/) { return ++count > 0; });
        RC_ASSERT(count == answers.size());
    });
    EXPECT_GE(groups.percent(), 35);
    EXPECT_GE(impossible_atoms.percent(), 60);
}

}  // namespace
}  // namespace bvasp::test
