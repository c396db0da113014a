// The checker stands behind every answer, so it is itself held against the definition, on all sets of atoms.
#include "check/checker.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "session/access.hpp"
#include "support/brute_force.hpp"
#include "support/draw.hpp"

namespace bvasp::core {
namespace {

Interpretation as_model(Program const& program, test::AtomSet set) {
    Interpretation model(program.rules.atom_count());
    for (Atom const atom : program.rules.atoms()) model.set(atom, test::holds(set, static_cast<int>(index(atom))));
    return model;
}

// The models come in a random order, so each check starts from the state that any other has left.
TEST(Checker, TheQuickTestConfirmsTheAnswerSetsThatNeedNoHeadCycle) {
    std::size_t cases = 0;
    std::size_t confirmed = 0;
    test::check_property(2000, [&] {
        ++cases;
        test::Case const drawn = test::draw_case({.directives = false, .most_atoms = 6});
        auto const program = Access::data(drawn.program());
        auto const answers = test::answer_sets(drawn);
        bool const is_normal = std::ranges::all_of(
            drawn.rules, [](test::CaseRule const& rule) { return rule.choice || rule.head.size() < 2; });
        test::Dice dice(static_cast<std::uint32_t>(confirmed));
        Recheck recheck(*program);
        for (int round = 0; round < 200; ++round) {
            test::AtomSet set = 2 * static_cast<test::AtomSet>(dice.between(0, (1 << drawn.atoms) - 1));
            if (!answers.empty() && dice.chance(50))
                set = answers[static_cast<std::size_t>(dice.between(0, static_cast<int>(answers.size()) - 1))];
            bool const hurried = dice.chance(10);
            bool const is_answer_set = std::ranges::count(answers, set) == 1;
            bool const confirms = recheck.confirms(as_model(*program, set), hurried ? 1 : 1000);
            if (confirms || (is_normal && !hurried)) RC_ASSERT(confirms == is_answer_set);
            confirmed += confirms ? 1 : 0;
        }
    });
    EXPECT_GT(2 * confirmed, cases);
}

TEST(Checker, AcceptsExactlyTheAnswerSets) {
    test::check_property(2000, [] {
        test::Case const drawn = test::draw_case({.most_atoms = 7});
        auto const program = Access::data(drawn.program());
        Stop const stop;
        Checker checker(*program, stop);
        std::vector<test::AtomSet> accepted;
        for (test::AtomSet set = 0; set < 2U << static_cast<unsigned>(drawn.atoms); set += 2) {
            if (!checker.fault(as_model(*program, set))) accepted.push_back(set);
        }
        RC_ASSERT(accepted == test::answer_sets(drawn));
    });
}

bool supports(test::CaseRule const& rule, int atom, test::AtomSet set) {
    auto const is_rival = [&](int other) { return other != atom && test::holds(set, other); };
    return std::ranges::count(rule.head, atom) > 0 && (rule.choice || std::ranges::none_of(rule.head, is_rival)) &&
           (rule.bound || std::ranges::count(rule.body, atom, &WeightedLiteral::literal) == 0);
}

bool is_supported_model(test::Case const& drawn, test::AtomSet set) {
    test::AtomSet supported = 0;
    for (test::CaseRule const& rule : drawn.rules) {
        Weight missing = rule.bound.value_or(std::ssize(rule.body));
        for (auto const [literal, weight] : rule.body) {
            if (test::holds(set, literal)) missing -= rule.bound ? weight : 1;
        }
        if (missing > 0) continue;
        auto const is_true = [&](int atom) { return test::holds(set, atom); };
        if (!rule.choice && std::ranges::none_of(rule.head, is_true)) return false;
        for (int const atom : rule.head) supported |= supports(rule, atom, set) ? 1U << static_cast<unsigned>(atom) : 0;
    }
    return (set & ~supported) == 0;
}

TEST(Checker, AcceptsExactlyTheSupportedModelsAndTheSolverListsThem) {
    std::size_t cases = 0;
    std::size_t beyond_answer_sets = 0;
    test::check_property(1000, [&] {
        test::Case const drawn = test::draw_case({.directives = false, .most_atoms = 7});
        Program program = *Access::data(drawn.program());
        program.supported_models = true;
        Stop const stop;
        Checker checker(program, stop);
        std::size_t expected = 0;
        for (test::AtomSet set = 0; set < 2U << static_cast<unsigned>(drawn.atoms); set += 2) {
            bool const is_supported = is_supported_model(drawn, set);
            RC_ASSERT(checker.fault(as_model(program, set)).has_value() != is_supported);
            expected += is_supported ? 1 : 0;
        }
        std::size_t listed = 0;
        Solver(drawn.program(), {.supported_models = true})
            .solve({.models = 0, .optimization = Optimization::ignore}, [&](Model const&) { return ++listed > 0; });
        RC_ASSERT(listed == expected);
        ++cases;
        beyond_answer_sets += expected > test::answer_sets(drawn).size() ? 1 : 0;
    });
    EXPECT_GT(50 * beyond_answer_sets, cases);
}

// a | b.  a :- b.  b :- bound { a; x1; ...; x40 }.  xI :- a.  The model is minimal only if the sum reaches the bound.
TEST(Checker, JudgesHeadCyclesThroughLargeSums) {
    test::Dice dice(7);
    test::Case drawn{42, {{{1, 2}}, {{1}, {{2, 1}}}, {{2}, {}, false, 0}}};
    Weight total = 0;
    for (int atom = 3; atom <= drawn.atoms; ++atom) {
        total += drawn.rules[2].body.emplace_back(WeightedLiteral{atom, dice.between(1, 1'000'000'000)}).weight;
        drawn.rules.push_back({{atom}, {{atom == 3 ? 2 : 1, 1}}});
    }
    Weight const without_b = total - drawn.rules[2].body[0].weight;
    for (Weight const bound : {total / 2, without_b, without_b + 1}) {
        drawn.rules[2].bound = bound;
        auto const program = Access::data(drawn.program());
        Interpretation everything(program->rules.atom_count());
        for (Atom const atom : program->rules.atoms()) everything.set(atom);
        Stop const stop;
        EXPECT_EQ(Checker(*program, stop).fault(everything).has_value(), bound > without_b) << bound;
    }
}

}  // namespace
}  // namespace bvasp::core
