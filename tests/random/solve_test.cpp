// Small random programs, with every construct, option and mode, against brute force.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/expect.hpp"

namespace bvasp::test {
namespace {

void expect_queries(Case const& program, SolverOptions const& options, Dice& dice, int queries) {
    RC_LOG() << describe(options);
    auto const answers = answer_sets(program);
    Solver solver(program.program(), options);
    for (; queries > 0; --queries) expect_query(solver, program, answers, draw_query(dice, program));
}

TEST(Random, EmbeddedSolverAgreesWithBruteForce) {
    check_property(10'000, [] {
        Dice dice = draw_dice();
        SolverOptions const options = draw_options(dice);
        expect_queries(draw_case({}), options, dice, dice.one_of({1, 1, 3}));
    });
}

// With blocking clauses in place of the descent, no lazy check stands behind the ranks or the elimination.
TEST(Random, EachLoopStrategyListsExactlyTheAnswerSets) {
    check_property(500, [] {
        Case const program = draw_case({.costs = false, .directives = false});
        auto const answers = answer_sets(program);
        for (int variant = 0; variant < 7; ++variant) {
            SolverOptions options{
                .simplify = false, .loops = Loops::rank, .tuning = "descent=0", .engines = Engines::sat};
            if (variant < 4) options.strong = {variant % 2 == 1, variant / 2 == 1};
            if (variant >= 4)
                options.loops = std::array{Loops::eliminate, Loops::lazy, Loops::automatic}.at(variant - 4);
            RC_LOG() << describe(options);
            Solver solver(program.program(), options);
            expect_query(solver, program, answers, {.models = 0});
        }
    });
}

// A loop formula that is too strong shows only later, so we first ask for candidates that are unfounded.
TEST(Random, LoopFormulasOfHeadCyclesKeepLaterAnswerSets) {
    check_property(300, [] {
        Dice dice = draw_dice();
        Case program = draw_case({.costs = false, .directives = false, .most_atoms = 5});
        int const guard = dice.literal(program.atoms);
        int const a = ++program.atoms;
        int const b = ++program.atoms;
        program.rules.insert(program.rules.end(), {{{a, b}, {{guard, 1}}}, {{a}, {{b, 1}}}, {{b}, {{a, 1}}}});
        RC_LOG() << program.aspif();
        auto const answers = answer_sets(program);
        Solver solver(program.program());
        expect_query(solver, program, answers, {.assumptions = {a, -guard}});
        expect_query(solver, program, answers, {.models = 0});
    });
}

// Many answer sets, and costs that conflict, as the programs above rarely have. The optimum may then turn up in the
// middle of a step of the search, and the halt that follows cuts a test of minimality short.
TEST(Random, ConflictingCostsWithAHeadCycleAgreeWithBruteForce) {
    check_property(1500, [] {
        Dice dice = draw_dice();
        constexpr int chosen = 6;
        constexpr int a = chosen + 1;
        constexpr int b = chosen + 2;
        Case program{
            b,
            {{{1, 2, 3, 4, 5, 6}, {}, true}, {{a, b}, {{dice.literal(chosen), 1}}}, {{a}, {{b, 1}}}, {{b}, {{a, 1}}}}};
        for (int count = dice.between(2, 8); count > 0; --count)
            program.rules.push_back({{}, {{dice.literal(chosen), 1}, {dice.literal(b), 1}}});
        if (dice.chance(50))
            program.rules.push_back({{}, {{-1, 1}, {-2, 1}, {-3, 1}, {-4, 1}, {-5, 1}}, false, dice.between(2, 4)});
        int const levels = dice.one_of({1, 1, 2});
        for (int atom = 1; atom <= chosen; ++atom) {
            program.costs.push_back({dice.between(1, levels), {atom, dice.one_of({1, 1, -1, 2})}});
            program.outputs.push_back({"p" + std::to_string(atom), {atom}});
        }
        RC_LOG() << program.aspif();
        Solver solver(program.program());
        expect_query(solver, program, answer_sets(program), {.models = 0, .optimization = Optimization::all_optima});
        expect_queries(program, draw_options(dice), dice, 2);
    });
}

struct BackendCase {
    char const* name;
    char const* command;
    bool difference_logic;
};

void PrintTo(BackendCase const& backend, std::ostream* out) { *out << backend.name; }  // NOLINT: GoogleTest's name

class RandomBackend : public testing::TestWithParam<BackendCase> {};

TEST_P(RandomBackend, AgreesWithBruteForce) {
    check_property(60, [] {
        Dice dice = draw_dice();
        SolverOptions options = draw_options(dice);
        options.threads = 1;
        options.engines = Engines::automatic;
        options.simplify = dice.chance(25);
        options.backend = GetParam().command;
        options.difference_logic = GetParam().difference_logic;
        if (dice.chance(50)) options.loops = Loops::rank;
        if (options.loops == Loops::rank) options.strong = {dice.chance(50), dice.chance(50)};
        expect_queries(draw_case({.most_atoms = 6}), options, dice, dice.one_of({1, 2}));
    });
}

INSTANTIATE_TEST_SUITE_P(, RandomBackend,
                         testing::Values(BackendCase{"z3", "z3", false}, BackendCase{"z3_idl", "z3", true},
                                         BackendCase{"cvc5", "cvc5", false}, BackendCase{"cvc5_idl", "cvc5", true},
                                         BackendCase{"boolector", "boolector", false},
                                         BackendCase{"smt2_command", "smt2:z3 -in", false},
                                         BackendCase{"dimacs_command", "dimacs:cadical", false}));

}  // namespace
}  // namespace bvasp::test
