// With local strong ranking a theory has exactly one model for each answer set, over all its symbols.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "rewrite/prepare.hpp"
#include "sat/blaster.hpp"
#include "sat/sat_solver.hpp"
#include "session/access.hpp"
#include "support/brute_force.hpp"
#include "support/draw.hpp"
#include "translate/translation.hpp"

namespace bvasp::core {
namespace {

// It stops counting above `most`. Partial sums are left out: their formulas make them functions of the literals.
std::size_t count_models(bvasp::Program const& program, Strong strong, std::size_t most) {
    Stop const stop;
    Tuning const tuning;
    Prepared const prepared(Access::data(program), {.remove_choices = true}, stop);
    Structure const structure(prepared.rules());
    Translation translation(structure, tuning, {.strong = strong});
    translation.encode_loops();
    Theory const& theory = translation.theory();
    SatSolver solver({}, stop);
    Blaster blaster(theory, solver, tuning);
    blaster.catch_up();

    std::vector<Lit> free;
    for (Node const node : IdRange<Node>(1, theory.node_count())) {
        if (theory.kind(node) == Theory::Kind::symbol) free.push_back(blaster.exact(Term(node)));
    }
    for (RankId const id : IdRange<RankId>(1, theory.rank_count())) {
        for (Lit const bit : blaster.bits({id})) free.push_back(bit);
    }
    std::size_t count = 0;
    for (; count <= most && solver.solve() == Verdict::satisfiable; ++count) {
        for (Lit& lit : free) lit = lit ^ solver.value(lit);
        solver.add(free);
    }
    return count;
}

TEST(Random, LocalRankingLeavesOneModelForEachAnswerSet) {
    test::check_property(1000, [] {
        test::Case const program = test::draw_case({.disjunctions = false, .costs = false, .most_atoms = 7});
        std::size_t const expected = test::answer_sets(program).size();
        RC_ASSERT(count_models(program.program(), {true, false}, expected) == expected);
        RC_ASSERT(count_models(program.program(), {true, true}, expected) == expected);
    });
}

// b. c :- b. a :- b. a :- c. b :- a.   The paper claims one model for the global variant too.
TEST(Paper, GlobalRankingAloneIsNotOneToOne) {
    test::Case const program{3, {{{2}}, {{3}, {{2, 1}}}, {{1}, {{2, 1}}}, {{1}, {{3, 1}}}, {{2}, {{1, 1}}}}};
    EXPECT_EQ(count_models(program.program(), {false, true}, 9), 2U);
    EXPECT_EQ(count_models(program.program(), {true, false}, 9), 1U);
}

}  // namespace
}  // namespace bvasp::core
