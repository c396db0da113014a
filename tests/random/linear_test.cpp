// Integer programs against brute force, by branch and cut alone, and by a solver that gives it nearly all of the time.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "optimize/cost_levels.hpp"
#include "optimize/linear_search.hpp"
#include "rewrite/prepare.hpp"
#include "schedule/profiles.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

// Huge weights that differ by one are all the same to floating point.
Weight draw_coefficient(Dice& dice, int style, int count) {
    if (style == 0) return dice.between(1, 3);
    if (style == 1) return dice.between(1, 40);
    return 999'999'999'999'999'000 / count / dice.one_of({1, 1, style == 2 ? 1 : 3}) + dice.between(-2, 2);
}

CaseRule draw_knapsack(Dice& dice, int atoms) {
    int const style = dice.between(0, 3);
    int const negative = dice.one_of({0, 20, 100});
    CaseRule rule;
    Weight bound = dice.between(0, 1);
    for (int atom = 1; atom <= atoms; ++atom) {
        if (!dice.chance(70)) continue;
        rule.body.push_back({dice.chance(negative) ? -atom : atom, draw_coefficient(dice, style, atoms)});
        bound += dice.chance(65) ? rule.body.back().weight : 0;
    }
    rule.bound = bound;
    return rule;
}

// The chosen atoms switch on the arcs of a small graph, in which some vertices must be reached.
void add_reachability(Dice& dice, Case& program) {
    int const chosen = program.atoms;
    int const last = program.atoms += 3;
    auto const vertex = [&] { return dice.between(chosen + 1, last); };
    for (int arc = 0; arc < 9; ++arc) {
        CaseRule rule{{vertex()}, {{dice.literal(chosen, 15), 1}}, dice.chance(10)};
        for (int premises = arc < 2 ? 0 : dice.one_of({1, 1, 1, 2}); premises > 0; --premises)
            rule.body.push_back({vertex(), 1});
        program.rules.push_back(rule);
    }
    for (int count = dice.between(1, 3); count > 0; --count) program.rules.push_back({{}, {{-vertex(), 1}}});
}

Case draw_integer_program(Dice& dice) {
    int const chosen = dice.between(5, 8);
    Case program{chosen, {{{}, {}, true}}};
    int const style = dice.between(0, 3);
    int const levels = dice.one_of({0, 1, 1, 1, 2});
    for (int atom = 1; atom <= chosen; ++atom) {
        program.rules[0].head.push_back(atom);
        if (levels > 0)
            program.costs.push_back(
                {dice.between(1, levels), {atom, draw_coefficient(dice, style, chosen) * dice.one_of({1, 1, -1})}});
    }
    for (int count = dice.between(1, 3); count > 0; --count) program.rules.push_back(draw_knapsack(dice, chosen));
    for (int count = dice.between(0, 4); count > 0; --count)
        program.rules.push_back({{}, {{dice.literal(chosen), 1}, {dice.literal(chosen), 1}}});
    if (dice.chance(40)) add_reachability(dice, program);
    return program;
}

Verdict until_verdict(core::LinearSearch& search, core::Interpretation const* best) {
    Verdict verdict = Verdict::unknown;
    if (best != nullptr) search.improve_on(*best);
    while (verdict == Verdict::unknown) verdict = search.step(1);
    return verdict;
}

// In a solver, the other subsolvers finish most programs of this size before branch and cut has a turn. So here it runs
// alone. Returns whether it has solved a relaxation.
bool expect_branch_and_cut_agrees(Case const& program, std::vector<AtomSet> const& answers,
                                  SolverOptions const& options) {
    core::Stop const stop;
    core::Monitor monitor;
    monitor.enter("solve");
    auto const input = core::Access::data(program.program());
    core::Prepared const prepared(input, {.simplify = options.simplify}, stop);
    core::Problem problem(prepared.rules(), false);
    problem.objective = prepared.image(input->objective);
    core::Settings settings = core::user_settings(options);
    settings.engines = Engines::direct;
    settings.linear = true;
    core::SharedTranslation translation({problem, stop, monitor}, settings);
    core::Task task;
    task.scope = 1;
    task.final = true;
    translation.open_scope(task);
    core::CostLevels levels(translation, {});
    core::Oracle oracle(translation, settings);

    std::optional<core::LinearSearch> search(std::in_place, oracle, nullptr);
    RC_ASSERT((until_verdict(*search, nullptr) == Verdict::satisfiable) == !answers.empty());
    if (!answers.empty()) {
        Costs optimum = costs_of(program, answers[0]);
        for (AtomSet const answer : answers) optimum = std::min(optimum, costs_of(program, answer));
        core::Interpretation best = oracle.model();
        for (std::size_t level = 0; level < optimum.size(); ++level) {
            search.reset();
            levels.fix(std::span(optimum).first(level));
            search.emplace(oracle, &levels[level]);
            while (until_verdict(*search, &best) == Verdict::satisfiable) {
                RC_ASSERT(problem.objective.evaluate(oracle.model()) < problem.objective.evaluate(best));
                RC_ASSERT(search->lower() <= optimum[level]);
                best = oracle.model();
            }
            RC_ASSERT(problem.objective.evaluate(best)[level] == optimum[level]);
        }
    }
    return monitor.timer("linear root").ticks > 0;
}

void expect_relaxation_agrees(int cases, std::initializer_list<int> nonsense) {
    Participation alone;
    Participation in_the_solver;
    check_property(cases, [&] {
        Dice dice = draw_dice();
        Case const program = draw_integer_program(dice);
        SolverOptions const options{
            .simplify = dice.chance(70),
            .tuning = "audit=1,shortest_turn=1,lp_opening=0,lp_share=98,lp_leading_share=98,lp_nonsense=" +
                      std::to_string(dice.one_of(nonsense))};
        RC_LOG() << program.aspif() << describe(options);
        auto const answers = answer_sets(program);
        alone.count(expect_branch_and_cut_agrees(program, answers, options));
        Solver solver(program.program(), options);
        expect_query(solver, program, answers, {.last = dice.chance(50)});
        expect_query(solver, program, answers, draw_query(dice, program));
        in_the_solver.count(std::ranges::count(solver.progress().phases, "(linear root)", &Phase::name) > 0);
    });
    EXPECT_GE(alone.percent(), 60);
    EXPECT_GE(in_the_solver.percent(), 2);
}

TEST(Random, TheRelaxationAgreesWithBruteForce) { expect_relaxation_agrees(1200, {0}); }

TEST(Random, TheRelaxationSurvivesASimplexThatReturnsNonsense) { expect_relaxation_agrees(4000, {3, 20, 100}); }

}  // namespace
}  // namespace bvasp::test
