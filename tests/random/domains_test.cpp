// Programs that give each of some variables a value: the lemmas about their relations.
#include <algorithm>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "lemmas/supports.hpp"
#include "program/program.hpp"
#include "session/access.hpp"
#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

struct Domains {
    Case program{0};
    std::vector<std::vector<int>> atoms;  // By variable and value. A value that the variable lacks has 0.

    void add_variable(std::vector<bool> const& values, bool at_least_one, bool at_most_one) {
        CaseRule none;
        CaseRule two{{}, {}, false, 2};
        atoms.emplace_back();
        for (bool const possible : values) {
            int const atom = atoms.back().emplace_back(possible ? ++program.atoms : 0);
            if (!possible) continue;
            program.rules.push_back({{atom}, {}, true});
            program.outputs.push_back({std::to_string(atom), {atom}});
            none.body.push_back({-atom, 1});
            two.body.push_back({atom, 1});
        }
        if (at_least_one) program.rules.push_back(none);
        if (at_most_one) program.rules.push_back(two);
    }
    [[nodiscard]] int atom(int variable, int value) const {
        return atoms.at(static_cast<std::size_t>(variable)).at(static_cast<std::size_t>(value));
    }
    void forbid(std::initializer_list<int> literals) {
        if (std::ranges::count(literals, 0) > 0) return;
        program.rules.emplace_back();
        for (int const literal : literals) program.rules.back().body.push_back({literal, 1});
    }
};

// The third variable is the sum of the others, said in one of three ways, and with a few rules left out or added.
Domains draw_sum(Dice& dice) {
    Domains drawn;
    int const size = dice.between(5, 6);
    for (int variable = 0; variable < 3; ++variable)
        drawn.add_variable(std::vector(static_cast<std::size_t>(size), true), dice.chance(90), dice.chance(85));
    int const way = dice.between(0, 2);
    int const noise = dice.one_of({0, 10});
    for (int pair = 0; pair < size * size; ++pair) {
        int const x = drawn.atom(0, pair / size);
        int const y = drawn.atom(1, pair % size);
        int const sum = drawn.atom(2, (pair / size + pair % size) % size);
        if (dice.chance(noise)) drawn.forbid({x, dice.literal(3 * size)});
        if (dice.chance(noise)) continue;
        if (way == 0) drawn.program.rules.push_back({{sum}, {{x, 1}, {y, 1}}});
        if (way == 1) drawn.forbid({x, y, -sum});
        for (int const other : drawn.atoms[2]) {
            if (way == 2 && other != sum) drawn.forbid({x, y, other});
        }
    }
    return drawn;
}

core::RuleSet rules_of(Case const& program) { return core::Access::data(program.program())->rules; }

TEST(Random, SupportLemmasHoldInEveryAnswerSet) {
    Participation supports;
    check_property(200, [&] {
        Dice dice = draw_dice();
        Case const program = draw_sum(dice).program;
        RC_LOG() << program.aspif();
        core::RuleSet const rules = rules_of(program);
        auto const lemmas = support_lemmas(rules, core::AtLeastOnes(core::Structure(rules, true), {}));
        Listing const answers = clasp_listing(program.aspif(), false);
        supports.count(!answers.empty() && !lemmas.empty());
        for (auto const& answer : answers) {
            auto const holds = [&](core::Literal literal) {
                return std::ranges::binary_search(answer.first, std::to_string(index(literal.id()))) !=
                       literal.negated();
            };
            for (std::size_t i = 0; i < lemmas.size(); ++i) RC_ASSERT(std::ranges::any_of(lemmas[i], holds));
        }
        RC_ASSERT(our_listing(program.program(), draw_options(dice), false) == answers);
    });
    EXPECT_GE(supports.percent(), 35);
}

}  // namespace
}  // namespace bvasp::test
