// A live solver through random steps, externals and queries, against solving each state afresh by brute force.
#include "support/steps.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/expect.hpp"

namespace bvasp::test {
namespace {

void expect_refusal(Builder& builder, int atom) {
    try {
        builder.add_rule({atom});
    } catch (Error const& error) {
        RC_ASSERT(error.kind() == Error::Kind::redefinition);
        RC_ASSERT(std::string(error.what()).starts_with("p" + std::to_string(atom) + " belongs to an earlier step"));
        return;
    }
    RC_FAIL("an atom was defined again");
}

void expect_steps(SolverOptions const& options, Dice& dice) {
    RC_LOG() << describe(options);
    Solver solver(Program(), options);
    Steps steps(solver.program());
    for (int count = dice.between(2, 6); count > 0; --count) {
        steps.draw_step(dice);
        auto const answers = answer_sets(steps.whole());
        for (int queries = dice.one_of({1, 1, 2}); queries > 0; --queries) {
            Query query = draw_query(dice, steps.whole());
            query.last = dice.chance(5);
            expect_query(solver, steps.whole(), answers, query);
        }
        if (steps.closed_atom() != 0 && dice.chance(10)) expect_refusal(solver.program(), steps.closed_atom());
    }
}

TEST(Random, StepsAgreeWithBruteForce) {
    check_property(2500, [] {
        Dice dice = draw_dice();
        expect_steps(draw_options(dice), dice);
    });
}

TEST(Random, StepsAgreeWithBruteForceInABackEnd) {
    check_property(15, [] {
        Dice dice = draw_dice();
        expect_steps({.backend = "z3"}, dice);
    });
}

TEST(Random, AddedClausesHoldInAllLaterAnswerSets) {
    check_property(1500, [] {
        Dice dice = draw_dice();
        SolverOptions const options = draw_options(dice);
        Case const program = draw_case({.directives = false});
        Query const query{.models = 0, .optimization = dice.one_of({Optimization::optimum, Optimization::enumerate})};
        RC_LOG() << describe(options) << describe(query);
        std::vector<std::vector<int>> clauses;
        auto const admitted = [&](AtomSet set) {
            return std::ranges::all_of(clauses, [&](auto const& clause) {
                return std::ranges::any_of(clause, [&](int literal) { return holds(set, literal); });
            });
        };
        std::vector<AtomSet> seen;
        Solver solver(program.program(), options);
        Result const result = solver.solve(query, [&](Model const& model) {
            AtomSet const set = set_of(model, program.atoms);
            RC_ASSERT(admitted(set) && std::ranges::count(seen, set) == 0);
            seen.push_back(set);
            if (dice.chance(60))
                model.add_clause(
                    clauses.emplace_back(std::vector{dice.literal(program.atoms), dice.literal(program.atoms)}));
            return true;
        });
        RC_ASSERT(result.exhausted);
        auto const answers = answer_sets(program);
        bool const optimizing = query.optimization == Optimization::optimum && !program.costs.empty();
        for (AtomSet const set : answers) {
            if (!admitted(set)) continue;
            if (optimizing) RC_ASSERT(costs_of(program, set) >= costs_of(program, seen.back()));
            if (!optimizing) RC_ASSERT(std::ranges::count(seen, set) == 1);
        }
        expect_query(solver, program, answers, query);
    });
}

}  // namespace
}  // namespace bvasp::test
