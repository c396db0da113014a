// What lp2bv writes for random programs, in the hands of the real solvers.
#include <algorithm>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

ExportOptions draw_export(Dice& dice, Format format) {
    ExportOptions options{format, dice.chance(30), dice.chance(30),
                          dice.one_of({Loops::rank, Loops::rank, Loops::eliminate})};
    if (options.loops == Loops::rank) options.strong = {dice.chance(50), dice.chance(50)};
    RC_LOG() << "simplify " << options.simplify << " normalize " << options.normalize << " loops "
             << static_cast<int>(options.loops) << " local " << options.strong.local << " global "
             << options.strong.global << '\n';
    return options;
}

Listing brute_force_listing(Case const& program) {
    Listing listing;
    for (AtomSet const set : answer_sets(program)) listing.emplace_back(shown_in(program, set), costs_of(program, set));
    std::ranges::sort(listing);
    return listing;
}

struct Target {
    char const* name;
    Format format;
    char const* solver;
};

void PrintTo(Target const& target, std::ostream* out) { *out << target.name; }  // NOLINT: GoogleTest's name

class RandomTheory : public testing::TestWithParam<Target> {};

TEST_P(RandomTheory, DecodesToAnAnswerSet) {
    check_property(80, [] {
        Dice dice = draw_dice();
        Case const program = draw_case({.disjunctions = false, .costs = false});
        TemporaryFolder const folder;
        ExportOptions options = draw_export(dice, GetParam().format);
        options.symbols = folder.path("symbols");
        std::string_view const solver = GetParam().solver;
        options.ask_for_model = solver.starts_with("z3") || solver.starts_with("cvc5");
        std::string const reply = run_tool(GetParam().solver, written(program.program(), options));
        Decoded decoded = decode(options.symbols, folder.write("reply", reply));
        std::ranges::sort(decoded.shown);

        Listing const expected = brute_force_listing(program);
        RC_ASSERT(decoded.verdict == (expected.empty() ? Verdict::unsatisfiable : Verdict::satisfiable));
        RC_ASSERT(expected.empty() || std::ranges::count(expected, std::pair(decoded.shown, Costs{})) > 0);
    });
}

INSTANTIATE_TEST_SUITE_P(
    , RandomTheory,
    testing::Values(Target{"z3", Format::smt2, "z3 -in"}, Target{"cvc5", Format::smt2, "cvc5 --strict-parsing"},
                    Target{"boolector", Format::smt2, "boolector -m"}, Target{"smt1", Format::smt1, "boolector -m"},
                    Target{"z3_idl", Format::idl, "z3 -in"}, Target{"cvc5_idl", Format::idl, "cvc5"},
                    Target{"dimacs", Format::dimacs, "cadical"}));

// clasp reads WCNF as a MaxSAT solver, and its last model is the optimum.
TEST(Random, WcnfHasTheOptimum) {
    check_property(200, [] {
        Dice dice = draw_dice();
        Case const program = draw_case({.disjunctions = false, .huge_weights = false});
        TemporaryFolder const folder;
        ExportOptions options = draw_export(dice, Format::wcnf);
        options.symbols = folder.path("symbols");
        std::string const reply = run_tool("clasp -q1 --sat-prepro=no", written(program.program(), options));
        Decoded const decoded = decode(options.symbols, folder.write("reply", reply));
        Listing const expected = brute_force_listing(program);
        RC_ASSERT(decoded.verdict == (expected.empty() ? Verdict::unsatisfiable : Verdict::satisfiable));
        if (!expected.empty())
            RC_ASSERT(decoded.costs == std::ranges::min(expected, {}, &Listing::value_type::second).second);
    });
}

class RandomRewriting : public testing::TestWithParam<Target> {};

TEST_P(RandomRewriting, KeepsTheAnswerSetsUnderClasp) {
    check_property(300, [] {
        Dice dice = draw_dice();
        Format const format = GetParam().format;
        // clasp 3.3.5 itself errs on some small programs with head cycles.
        Case program = draw_case({.disjunctions = false, .huge_weights = false});
        if (format == Format::smodels) {
            program.projection.reset();
            for (auto& [priority, cost] : program.costs) cost.weight = std::abs(cost.weight);
        }
        ExportOptions const options{format, dice.chance(60), dice.chance(50)};
        std::string text = written(program.program(), options);
        RC_LOG() << text;
        if (format == Format::text) text = run_tool("gringo", text);
        RC_ASSERT(read_listing(run_tool(std::string(careful_clasp) + " 0 --opt-mode=enum", text)) ==
                  brute_force_listing(program));
    });
}

INSTANTIATE_TEST_SUITE_P(, RandomRewriting,
                         testing::Values(Target{"aspif", Format::aspif, ""}, Target{"smodels", Format::smodels, ""},
                                         Target{"text", Format::text, ""}));

}  // namespace
}  // namespace bvasp::test
