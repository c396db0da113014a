// The paper's examples, formula by formula.
#include <sstream>

#include <gmock/gmock.h>

#include "support/case.hpp"

namespace bvasp::test {
namespace {

using testing::IsSupersetOf;
using testing::UnorderedElementsAreArray;
using Lines = std::vector<std::string>;

Lines lines_of(Program const& program, ExportOptions const& options, std::string_view opening) {
    Lines lines;
    std::istringstream text(written(program, options));
    for (std::string line; std::getline(text, line);) {
        if (line.starts_with(opening)) lines.push_back(line.substr(opening.size(), line.size() - opening.size() - 1));
    }
    return lines;
}

Lines formulas(Program const& program, ExportOptions const& options = {}) {
    return lines_of(program, options, "(assert ");
}

Lines operator+(Lines a, Lines const& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Program with_atoms(int count) {
    Program program;
    for (; count > 0; --count) program.add_atom();
    return program;
}

// The running example, with a, b, c, d as a1 to a4.
Program running_example() {
    Program program = with_atoms(4);
    program.add_rule({1}, {2, 3});
    program.add_rule({1}, {4});
    program.add_rule({2}, {1, -4});
    program.add_rule({2}, {1, -3});
    program.add_rule({3}, {-4});
    program.add_rule({4}, {-3});
    return program;
}

Lines weak() {
    return {
        "(= a1 (or bd1 bd2))",
        "(= bd1 (and a2 a3))",
        "(= bd2 a4)",
        "(= a2 (or bd3 bd4))",
        "(= bd3 (and a1 (not a4)))",
        "(= bd4 (and a1 (not a3)))",
        "(= a3 (not a4))",
        "(= a4 (not a3))",
        "(= ext1 bd2)",
        "(= int1 (and bd1 (bvult x2 x1)))",
        "(= ext2 false)",
        "(= int2 (or (and bd3 (bvult x1 x2)) (and bd4 (bvult x1 x2))))",
        "(or (not a1) ext1 int1)",
        "(or (not ext1) (not int1))",
        "(or (not ext1) (= x1 (_ bv0 2)))",
        "(or (not a2) ext2 int2)",
        "(or (not ext2) (not int2))",
    };
}

Lines false_atoms_rank_zero() { return {"(or a1 (= x1 (_ bv0 2)))", "(or a2 (= x2 (_ bv0 2)))"}; }

Lines local() {
    return {
        "(or (not bd1) (not (bvult (bvadd x2 (_ bv1 2)) x1)))",
        "(or (not bd3) (not (bvult (bvadd x1 (_ bv1 2)) x2)))",
        "(or (not bd4) (not (bvult (bvadd x1 (_ bv1 2)) x2)))",
    };
}

Lines global() {
    return {
        "(or (not int1) (and bd1 (= x1 (bvadd x2 (_ bv1 2)))))",
        "(or (not int2) (and bd3 (= x2 (bvadd x1 (_ bv1 2)))) (and bd4 (= x2 (bvadd x1 (_ bv1 2)))))",
    };
}

TEST(Paper, WeakTranslationOfTheRunningExample) {
    EXPECT_THAT(formulas(running_example()), UnorderedElementsAreArray(weak()));
    EXPECT_THAT(lines_of(running_example(), {}, "(declare-fun x"),
                testing::ElementsAre("1 () (_ BitVec 2)", "2 () (_ BitVec 2)"));
}

TEST(Paper, StrongVariantsOfTheRunningExample) {
    Lines const common = weak() + false_atoms_rank_zero();
    EXPECT_THAT(formulas(running_example(), {.strong = {true, false}}), UnorderedElementsAreArray(common + local()));
    EXPECT_THAT(formulas(running_example(), {.strong = {false, true}}), UnorderedElementsAreArray(common + global()));
    EXPECT_THAT(formulas(running_example(), {.strong = {true, true}}),
                UnorderedElementsAreArray(common + local() + global()));
}

TEST(Paper, DifferenceLogicChangesOnlyTheRanks) {
    EXPECT_THAT(
        formulas(running_example(), {.format = Format::idl, .strong = {true, true}}),
        IsSupersetOf({"(= a1 (or bd1 bd2))", "(= int1 (and bd1 (< (- x2 x1) 0)))", "(or (not ext1) (= (- x1 z) 0))",
                      "(or (not bd1) (not (< (- x2 x1) (- 1))))", "(or (not int1) (and bd1 (= (- x1 x2) 1)))"}));
}

TEST(Paper, CompletionOfUndefinedAtomsFactsAndTautologies) {
    Program program = with_atoms(3);
    program.add_rule({2}, {1});
    program.add_rule({2});
    program.add_rule({3}, {3, 2});
    EXPECT_THAT(formulas(program), testing::UnorderedElementsAre("(not a1)", "a2", "(not a3)"));
}

TEST(Paper, ChoiceRulesGoThroughComplementaryAtoms) {
    Program program = with_atoms(3);
    program.add_choice({1, 2}, {-3});
    EXPECT_THAT(formulas(program),
                testing::UnorderedElementsAre("(not a3)", "(= a4 (not a3))", "(= a1 (and a4 (not a5)))",
                                              "(= a5 (not a1))", "(= a2 (and a4 (not a6)))", "(= a6 (not a2))"));
}

TEST(Paper, WeightRulesAreChainsOfPartialSums) {
    Program program = with_atoms(4);
    program.add_weight_rule({1}, 4, {{2, 2}, {3, 3}, {-4, 3}});
    EXPECT_THAT(formulas(program), UnorderedElementsAreArray(Lines{
                                       "(not a2)",
                                       "(not a3)",
                                       "(not a4)",
                                       "(=> a2 (= s1_1 (_ bv2 4)))",
                                       "(=> (not a2) (= s1_1 (_ bv0 4)))",
                                       "(=> a3 (= s1_2 (bvadd s1_1 (_ bv3 4))))",
                                       "(=> (not a3) (= s1_2 s1_1))",
                                       "(=> a4 (= s1_3 s1_2))",
                                       "(=> (not a4) (= s1_3 (bvadd s1_2 (_ bv3 4))))",
                                       "(= a1 (not (bvult s1_3 (_ bv4 4))))",
                                   }));
}

TEST(Paper, SumsWidenPast32BitsAndABoundAboveTheTotalIsFalse) {
    Program program = with_atoms(4);
    program.add_weight_rule({1}, 5'000'000'000, {{3, 3'000'000'000}, {4, 3'000'000'000}});
    program.add_weight_rule({2}, 3, {{3, 1}, {4, 1}});
    EXPECT_THAT(formulas(program), IsSupersetOf({"(= a1 (not (bvult s1_2 (_ bv5000000000 33))))", "(not a2)"}));
}

}  // namespace
}  // namespace bvasp::test
