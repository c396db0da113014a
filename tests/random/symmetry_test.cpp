// Programs that a permutation of their atoms maps to themselves, or nearly so, against brute force.
#include <numeric>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

// The graph of the program must show each of them. The first rules stay as they are.
void add_flaws(Dice& dice, Case& program, std::size_t choices) {
    CaseRule& rule = program.rules[static_cast<std::size_t>(
        dice.between(static_cast<int>(choices), static_cast<int>(program.rules.size()) - 1))];
    if (dice.chance(8)) rule.choice = !rule.choice;
    if (dice.chance(8)) rule.body[0].literal *= -1;
    if (dice.chance(8)) ++rule.body[0].weight;
    if (dice.chance(8)) rule.body.push_back(rule.body[0]);
    if (dice.chance(8) && rule.bound) ++*rule.bound;
    if (dice.chance(8) && !rule.head.empty() && rule.body[0].literal > 0) std::swap(rule.head[0], rule.body[0].literal);
    if (dice.chance(8) && !program.costs.empty()) program.costs[0].cost.literal *= -1;
    if (dice.chance(8) && !program.costs.empty()) ++program.costs[0].priority;
}

// Each statement comes with its images under a rotation of rows of atoms. Rules and costs are sparse, so that there
// are many answer sets.
Case draw_symmetric(Dice& dice) {
    int const rows = dice.between(2, 4);
    int const width = 8 / rows;
    Case program{rows * width + 1};
    auto const image = [&](int literal, int turn) {
        int const atom = std::abs(literal);
        return (atom == program.atoms ? atom : (atom - 1 + turn * width) % (rows * width) + 1) * (literal < 0 ? -1 : 1);
    };
    auto const add_images = [&](CaseRule const& rule) {
        for (int turn = 0; turn < rows; ++turn) {
            CaseRule& own = program.rules.emplace_back(rule);
            for (int& atom : own.head) atom = image(atom, turn);
            for (WeightedLiteral& part : own.body) part.literal = image(part.literal, turn);
        }
    };
    for (int atom = 1; atom <= width; ++atom) add_images({{atom}, {}, dice.chance(95)});
    std::size_t const choices = program.rules.size();
    for (int count = dice.between(1, 4); count > 0; --count) {
        CaseRule rule{.choice = dice.chance(10)};
        for (int size = dice.one_of({0, 0, 0, 1, 1, 2}); size > 0; --size)
            rule.head.push_back(dice.between(1, program.atoms));
        for (int size = dice.between(2, 4); size > 0; --size)
            rule.body.push_back({dice.literal(program.atoms, 50), dice.between(1, 3)});
        if (dice.chance(30)) rule.bound = dice.between(2, 6);
        add_images(rule);
    }
    for (int count = dice.between(0, 4); count > 0; --count) {
        Case::Cost const cost{dice.between(0, 1), {dice.literal(program.atoms), dice.between(-3, 3)}};
        for (int turn = 0; turn < rows; ++turn)
            program.costs.push_back({cost.priority, {image(cost.cost.literal, turn), cost.cost.weight}});
    }
    add_flaws(dice, program, choices);
    for (int atom = 1; atom <= program.atoms; ++atom) program.outputs.push_back({"a" + std::to_string(atom), {atom}});
    RC_LOG() << program.aspif();
    return program;
}

SolverOptions eager_options(Dice& dice) {
    SolverOptions options = draw_options(dice);
    options.tuning = "opening=0,stable_work=0," + options.tuning;
    RC_LOG() << describe(options);
    return options;
}

TEST(Random, SymmetricProgramsAgreeWithBruteForce) {
    int cases = 0;
    int symmetric = 0;
    check_property(2000, [&] {
        Dice dice = draw_dice();
        Case const program = draw_symmetric(dice);
        auto const answers = answer_sets(program);
        Solver solver(program.program(), eager_options(dice));
        expect_query(solver, program, answers, draw_query(dice, program));
        ++cases;
        symmetric += size_of(solver, "symmetries").has_value() ? 1 : 0;
        if (dice.chance(30)) expect_query(solver, program, answers, draw_query(dice, program));
    });
    EXPECT_GT(4 * symmetric, cases);
}

TEST(Random, AClauseThatIsAddedWhileOptimisingEndsTheSymmetry) {
    check_property(1000, [] {
        Dice dice = draw_dice();
        Case program = draw_symmetric(dice);
        if (program.costs.empty()) return;
        std::vector<Literal> const clause{dice.literal(program.atoms, 70)};
        int models_before = dice.between(1, 2);
        Solver solver(program.program(), eager_options(dice));
        Costs best;
        Result const result = solver.solve({}, [&](Model const& model) {
            RC_ASSERT(models_before > 0 || model.holds(clause[0]));
            if (--models_before == 0) model.add_clause(clause);
            best = model.costs();
            return true;
        });
        RC_ASSERT(result.exhausted);
        for (AtomSet const set : answer_sets(program)) {
            if (holds(set, clause[0])) RC_ASSERT(!best.empty() && best <= costs_of(program, set));
        }
    });
}

}  // namespace
}  // namespace bvasp::test
