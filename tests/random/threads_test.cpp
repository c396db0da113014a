// Many threads against one, on programs that take long enough for their turns to overlap.
#include <set>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"

namespace bvasp::test {
namespace {

constexpr int shown_atoms = 14;

// Clauses of three literals, nearly so many that none is left, with a loop, and costs on two levels.
Case draw_tight_spot(Dice& dice) {
    int const chosen = dice.between(70, 100);
    Case program{chosen + 10, {}};
    for (int atom = 1; atom <= chosen; ++atom) {
        program.rules.push_back({{atom}, {}, true});
        if (atom <= shown_atoms) program.outputs.push_back({std::to_string(atom), {atom}});
        if (dice.chance(60)) program.costs.push_back({dice.between(0, 1), {atom, dice.between(1, 3)}});
    }
    for (int count = 25; count > 0; --count) {
        CaseRule rule{{dice.between(chosen + 1, program.atoms)}, {{dice.literal(chosen), 1}}};
        if (dice.chance(75)) rule.body.push_back({dice.between(chosen + 1, program.atoms), 1});
        program.rules.push_back(rule);
    }
    for (int count = chosen * dice.between(34, 42) / 10; count > 0; --count) {
        program.rules.emplace_back();
        for (int size = 3; size > 0; --size) program.rules.back().body.push_back({dice.literal(program.atoms, 50), 1});
    }
    return program;
}

// What does not depend on the order of the search.
struct Findings {
    Verdict verdict = Verdict::unknown;
    std::multiset<std::set<std::string>> listed;
    Costs costs;
    bool operator==(Findings const&) const = default;
};

Findings ask(Solver& solver, Query const& query) {
    Findings findings;
    bool const lists = query.reasoning == Reasoning::answer_sets && query.optimization != Optimization::optimum;
    Result const result = solver.solve(query, [&](Model const& model) {
        auto const shown = model.shown();
        std::set<std::string> const values(shown.begin(), shown.end());
        if (query.optimization != Optimization::ignore) findings.costs = model.costs();
        if (query.reasoning != Reasoning::answer_sets) findings.listed = {values};
        if (lists && (query.optimization == Optimization::ignore || model.optimal())) findings.listed.insert(values);
        return true;
    });
    RC_ASSERT(result.exhausted);
    findings.verdict = result.verdict;
    return findings;
}

Query draw_mode(Dice& dice, int atoms) {
    Query query{.models = 0};
    query.optimization = dice.one_of({Optimization::ignore, Optimization::ignore, Optimization::all_optima});
    for (int count = dice.between(0, 2); count > 0; --count) query.assumptions.push_back(dice.literal(atoms));
    switch (dice.between(0, 4)) {
        case 0: query.optimization = Optimization::optimum; break;
        case 1: query.reasoning = Reasoning::brave; break;
        case 2: query.reasoning = Reasoning::cautious; break;
        case 3: query.projection = Projection::shown; break;
        default: query.minimal.emplace(shown_atoms); std::iota(query.minimal->begin(), query.minimal->end(), 1);
    }
    return query;
}

SolverOptions overlapping_threads(Dice& dice) {
    SolverOptions options{.threads = dice.one_of({2U, 3U, 4U, 8U})};
    options.tuning =
        "thread_delay=0,split_delay=0,shortest_turn=2,longest_turn=10,opening=0,blasting_delay=0,early_proof=20,"
        "lp_opening=5,restart=5,share_batch=20,handover=4";
    options.tuning += dice.one_of({"", ",barren_rounds=0,barren_ratio=0", ",steered_conflicts=1", ",twin_literals=0"});
    return options;
}

TEST(Random, ManyThreadsAgreeWithOneInEveryMode) {
    Participation sharing;
    check_property(60, [&] {
        Dice dice = draw_dice();
        Case const program = draw_tight_spot(dice);
        SolverOptions const options = overlapping_threads(dice);
        RC_LOG() << program.aspif() << describe(options);
        Solver many(program.program(), options);
        for (int left = 3; left > 0; --left) {
            Query query = draw_mode(dice, program.atoms);
            query.last = left == 1;
            RC_LOG() << describe(query);
            Solver one(program.program(), {});
            RC_ASSERT(ask(many, query) == ask(one, query));
        }
        sharing.count(size_of(many, "clauses from other engines").has_value());
    });
    EXPECT_GE(sharing.percent(), 30);
}

// With many minimal sets, one thread often finds a subset of the candidate that another is trying to shrink.
TEST(Random, ManyThreadsListTheSameMinimalSets) {
    check_property(300, [] {
        Dice dice = draw_dice();
        Case const program = draw_tight_spot(dice);
        SolverOptions const options = overlapping_threads(dice);
        RC_LOG() << program.aspif() << describe(options);
        Query query{.models = 0, .optimization = Optimization::ignore};
        query.minimal.emplace(shown_atoms);
        std::iota(query.minimal->begin(), query.minimal->end(), 1);
        Solver many(program.program(), options);
        Solver one(program.program(), {});
        RC_ASSERT(ask(many, query) == ask(one, query));
    });
}

}  // namespace
}  // namespace bvasp::test
