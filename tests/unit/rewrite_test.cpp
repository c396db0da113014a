// What the simplifier removes. That it keeps the answer sets is tested on random programs.
#include <gmock/gmock.h>

#include "support/case.hpp"

namespace bvasp::test {
namespace {

// The rules alone, in gringo's language.
std::string simplified(Case const& program) {
    std::string const text = written(program.program(), {.format = Format::text, .simplify = true});
    return text.substr(0, text.find("#show."));
}

CaseRule rule(std::vector<int> head, std::vector<int> const& body) {
    CaseRule result{std::move(head)};
    for (int const literal : body) result.body.push_back({literal, 1});
    return result;
}

TEST(Simplify, FindsTheWellFoundedModel) {
    // 1 and 2 are unfounded, so 3 holds, so 4 and 5 are unfounded, so 6 holds.
    Case program{7,
                 {rule({1}, {2}), rule({2}, {1}), rule({3}, {-1}), rule({4}, {-3}), rule({4}, {5}), rule({5}, {4}),
                  rule({6}, {-5})}};
    program.rules.push_back({{7}, {{6, 1}}, true});
    EXPECT_EQ(simplified(program), "{a1}.\n");
}

TEST(Simplify, MergesEquivalentAtomsAndBodiesAndDropsDuplicates) {
    Case const program{
        6,
        {{{1, 2}, {}, true}, rule({3}, {1}), rule({4}, {3, 2}), rule({5}, {2, 1}), rule({6}, {-4}), rule({6}, {-5})}};
    EXPECT_EQ(simplified(program), "{a1; a2}.\na3 :- a1, a2.\na4 :- not a3.\n");
}

TEST(Simplify, DropsARuleWhoseBodyAConstraintDeniesAndAllThatRestsOnIt) {
    Case const program{
        5, {{{1, 2}, {}, true}, rule({3}, {}), rule({4}, {1, 2}), rule({}, {3, 2, 1}), {{5}, {{4, 1}}, true}}};
    EXPECT_EQ(simplified(program), "{a1; a2}.\n:- a1, a2.\n");
}

TEST(Simplify, KeepsARequiredAtomInItsOwnLoop) {
    Case const program{
        4, {{{3, 4}, {}, true}, rule({1}, {2}), rule({1}, {3}), rule({2}, {1}), rule({2}, {4}), rule({}, {-1})}};
    EXPECT_THAT(simplified(program), testing::AllOf(testing::HasSubstr("a1 :- a2."), testing::HasSubstr(":- not a1.")));
}

TEST(Normalize, LeavesOnlyNormalRulesAndStaysPolynomial) {
    Case program{61, {{{}, {}, true}, {{61}, {}, false, Weight{1} << 44U}}};
    for (int atom = 1; atom <= 60; ++atom) {
        program.rules[0].head.push_back(atom);
        program.rules[1].body.push_back({atom, (Weight{1} << 39U) + Weight{atom} * atom * atom * 1'234'567});
    }
    std::string const text = written(program.program(), {.format = Format::text, .normalize = true});
    EXPECT_EQ(text.find('{'), std::string::npos);
    EXPECT_LT(std::ranges::count(text, '\n'), 200'000);
}

}  // namespace
}  // namespace bvasp::test
