// Local search against brute force: the walk alone, and a solver that gives it nearly all of the time.
#include "local/walk.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "rewrite/prepare.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

constexpr int cells = 3;  // Each picks among as many values, so the choices make a square.

std::vector<WeightedLiteral> line_of_square(int first, int step, int sign) {
    return {{sign * first, 1}, {sign * (first + step), 1}, {sign * (first + 2 * step), 1}};
}

// Bodies read only earlier atoms, so the program is tight.
Case draw_tight_program(Dice& dice) {
    Case program{cells * cells, {{{}, {}, true}}};
    for (int atom = 1; atom <= program.atoms; ++atom) program.rules[0].head.push_back(atom);
    for (int line = 0; line < cells; ++line) {
        for (auto const& [first, step] : {std::pair(1 + line * cells, 1), std::pair(1 + line, cells)}) {
            if (dice.chance(60)) program.rules.push_back({{}, line_of_square(first, step, 1), false, 2});
            if (dice.chance(60)) program.rules.push_back({{}, line_of_square(first, step, -1)});
        }
    }
    for (int count = dice.between(1, 5); count > 0; --count) {
        CaseRule rule{{}, {}, dice.chance(15)};
        int const earlier = program.atoms - 1;
        for (int size = dice.between(1, 4); size > 0; --size)
            rule.body.push_back({dice.literal(earlier), dice.between(1, 4)});
        if (dice.chance(50)) rule.bound = dice.between(1, 7);
        if (dice.chance(75))
            rule.head = {program.atoms > cells * cells && dice.chance(30) ? program.atoms : ++program.atoms};
        program.rules.push_back(rule);
    }
    for (int count = dice.between(0, 9); count > 0; --count)
        program.costs.push_back({dice.one_of({1, 1, 2}), {dice.literal(program.atoms), dice.between(-9, 9)}});
    for (int atom = 1; atom <= program.atoms; ++atom) program.outputs.push_back({"p" + std::to_string(atom), {atom}});
    return program;
}

bool has_all(AtomSet set, std::span<core::Literal const> literals) {
    return std::ranges::all_of(literals, [&](core::Literal literal) { return holds(set, literal.to_int()); });
}

void expect_costs(core::local::Walk const& walk, Costs const& costs) {
    for (std::size_t level = 0; level < costs.size(); ++level) RC_ASSERT(walk.cost(level) == costs[level]);
}

// Returns whether the walk has come to an answer set, or there is none.
bool expect_walk_agrees(Case const& program, std::vector<AtomSet> const& answers, std::uint32_t seed) {
    core::Stop const stop;
    core::Tuning const tuning;
    auto const input = core::Access::data(program.program());
    core::Prepared const prepared(input, {.simplify = false}, stop);
    core::Structure const structure(prepared.rules(), false);
    core::local::Walk walk(core::local::Network::of(structure, {}, input->objective, stop).value(), tuning, seed);
    bool const has_arrived = walk.run(100'000, stop);
    if (has_arrived) {
        std::vector<core::Literal> const choices = walk.choices();
        auto const found = std::ranges::find_if(answers, [&](AtomSet set) { return has_all(set, choices); });
        RC_ASSERT(found != answers.end());
        expect_costs(walk, costs_of(program, *found));
    }
    core::Interpretation model(prepared.rules().atom_count());
    for (AtomSet const answer : answers) {
        for (core::Atom const atom : prepared.rules().atoms())
            model.set(atom, holds(answer, core::Literal(atom).to_int()));
        walk.move_to(model);
        RC_ASSERT(walk.run(0, stop));
        expect_costs(walk, costs_of(program, answer));
    }
    return has_arrived || answers.empty();
}

bool has_walked_to_an_answer_set(Solver const& solver) {
    auto const phases = solver.progress().phases;
    auto const own = std::ranges::find(phases, "[local search]", &Phase::name);
    return own != phases.end() &&
           std::ranges::any_of(own->sizes, [](auto const& count) { return count.first == "answer sets"; });
}

TEST(Random, LocalSearchAgreesWithBruteForce) {
    Participation alone;
    Participation in_the_solver;
    check_property(500, [&] {
        Dice dice = draw_dice();
        Case const program = draw_tight_program(dice);
        SolverOptions const options{.simplify = dice.chance(50),
                                    .threads = dice.one_of({1U, 1U, 3U}),
                                    .tuning = "audit=1,thread_delay=0,shortest_turn=2,local_opening=0,local_share=95"};
        RC_LOG() << program.aspif() << describe(options);
        auto const answers = answer_sets(program);
        alone.count(expect_walk_agrees(program, answers, static_cast<std::uint32_t>(dice.between(0, 1000))));
        Solver solver(program.program(), options);
        expect_query(solver, program, answers, {.assumptions = {dice.literal(program.atoms)}});
        expect_query(solver, program, answers, draw_query(dice, program));
        in_the_solver.count(has_walked_to_an_answer_set(solver));
    });
    EXPECT_GE(alone.percent(), 97);
    EXPECT_GE(in_the_solver.percent(), 30);
}

}  // namespace
}  // namespace bvasp::test
