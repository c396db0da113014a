// The readers of ground programs, symbol files and solver replies.
#include <gmock/gmock.h>

#include "formats/reply.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;
using testing::UnorderedElementsAre;

std::vector<Names> all_shown(std::string const& text) {
    std::vector<Names> found;
    Solver(parse_ground(text)).solve({.models = 0}, [&](Model const& model) {
        auto const shown = model.shown();
        found.emplace_back(shown.begin(), shown.end());
        return true;
    });
    return found;
}

TEST(Reader, NamesThePlaceAndWhatWasExpected) {
    std::vector<std::pair<std::string, std::string>> const cases{
        {"asp 3 0 0\n0\n", "test:1: expected the major version of aspif (1 to 2), found \"3\""},
        {"asp 1 0 0 symbols\n0\n", "test:1: expected the tag \"incremental\" or none"},
        {"asp 1 0 0\n1 0 1 x 0 0\n0\n", "test:2: expected a head atom, found \"x\""},
        {"asp 1 0 0\n\n1 0 1 1 0 1 0\n0\n", "test:3: expected a literal, found \"0\""},
        {"asp 1 0 0\n1 0 0 1 1 1 2 -3\n0\n", "test:2: expected a weight (0 to"},
        {"asp 1 0 0\n11\n0\n", "test:2: expected a statement type"},
        {"asp 1 0 0\n1 0 1 2147483648 0 0\n0\n", "a head atom (1 to 2147483647)"},
        {"asp 1 0 0\n1 0 0 0 100000001 1\n0\n", "a number of literals (0 to 100000000)"},
        {"asp 1 0 0\n1 0 0 0 99999999 1\n", "found the end of the input"},
        {"asp 1 0 0\n4 2000000000 a 0\n0\n", "expected a text of 2000000000 bytes"},
        {"asp 1 0 0\n1 0 0 1 1 2 1 999999999999999999 2 2\n0\n",
         "test:2: the rule's weights add up to more than the limit"},
        {"asp 1 0 0\n2 0 2 1 999999999999999999 2 -2\n0\n", "test:2: the costs of one priority add up"},
        {"asp 1 0 0\n0\n0\n", "test:3: expected the end of the input, as the program is not marked incremental"},
        {"asp 1 0 0 incremental\n0\n0\n", "a second step begins"},
        {"asp 2 0 0\n4 2 7 0\n0\n", "test:2: output term 7 has not been declared"},
        {"4 1 0 0\n", "test:1: expected a rule type"},
        {"1 1 1 2 2\n", "expected a number of negative literals (0 to 1)"},
        {"1 1 0 0\n0\n0\nB-\n", "test:4: expected \"B+\", found \"B-\""},
        {"1 1 0 0\n0\n0\nB+\n0\nB-\n0\n1\nmore", "test:9: expected the end of the input"},
    };
    for (auto const& one : cases) {
        EXPECT_THAT([&] { parse_ground(one.first); }, ThrowsMessage<Error>(HasSubstr(one.second))) << one.first;
    }
}

TEST(Reader, RefusesEveryTruncation) {
    for (std::string const whole : {"asp 1 0 0\n1 1 2 10 20 0 0\n10 note\n1 0 0 1 10 1 10 10\n4 3 a 0 1 10\n0",
                                    "3 2 10 20 0 0\n5 30 10 1 0 10 10\n0\n10 a\n0\nB+\n0\nB-\n30\n0\n1"}) {
        EXPECT_EQ(all_shown(whole).size(), 2U);
        for (std::size_t length = 0; length < whole.size(); ++length)
            EXPECT_THROW(parse_ground(whole.substr(0, length)), Error) << length;
    }
}

TEST(Reader, OutputTextIsCountedInBytes) {
    EXPECT_THAT(all_shown("asp 1 0 0\n1 0 1 1 0 0 4 4 a\n b 1 1 4 0  0\n4 2 \xC3\xA9 1 1\n4 2 \xC3\xA9 1 1\n0\n"),
                ElementsAre(ElementsAre("", "a\n b", "\xC3\xA9", "\xC3\xA9")));
}

TEST(Reader, Aspif2ShowsATermOnce) {
    EXPECT_THAT(all_shown("asp 2 0 0 incremental\n1 1 1 1 0 0\n4 0 1 1 a\n4 1 0 1 t\n4 2 0 1 1\n4 2 0 0\n0\n"),
                UnorderedElementsAre(ElementsAre("t"), ElementsAre("a", "t")));
}

TEST(Reader, SmodelsExternalsHaveTheirOwnCodes) {
    EXPECT_THAT(all_shown("90 0\n91 1 0\n91 2 1\n91 3 2\n91 4 1\n92 4\n0\n1 no\n2 yes\n3 free one\n4 gone\n5 "
                          "input\n0\nB+\n5\n0\nB-\n0\nE\n5\n0\n1\n"),
                UnorderedElementsAre(ElementsAre("yes", "input"), ElementsAre("yes", "free one", "input")));
}

TEST(Reader, ALaterSmodelsMinimizeRuleOutranksAnEarlierOne) {
    Costs last;
    Solver(parse_ground("8 2 1 2 0 0\n6 0 1 0 1 5\n6 0 1 0 2 1\n0\n0\nB+\n0\nB-\n0\n1\n"))
        .solve({}, [&](Model const& model) {
            last = model.costs();
            return true;
        });
    EXPECT_THAT(last, ElementsAre(0, 5));
}

TEST(Reply, ReadsTheModelsOfManySolvers) {
    for (char const* const text :
         {"sat\n((a1 true)\n (a2 false))\n",
          "sat\n(\n(define-fun a2 () Bool\n false)\n(define-fun x1 () (_ BitVec 1) #b1)(define-fun a1 () Bool true))",
          "[btorsmt2] WARNING something\nsat\na1 1\n|a2| x\nx1 01\n", "sat\n(= a1 true)\n(= a2 false)\n",
          "c hello\ns SATISFIABLE\nv 1\nv -2 3 0\n", "SAT\n1 -2 0\n", "o 3\ns OPTIMUM FOUND\nv 101\n",
          "v 1 -2 0\ns SATISFIABLE\n"}) {
        core::Reply const reply = core::read_reply(text, "reply", 2);
        ASSERT_EQ(reply.verdict, Verdict::satisfiable) << text;
        EXPECT_TRUE(reply.model[core::Atom{1}] && !reply.model[core::Atom{2}]) << text;
    }
}

TEST(Reply, NeverTurnsAFaultIntoAVerdict) {
    for (char const* const text : {"", "(error \"bad assert\")\nsat\n((a1 true) (a2 true))", "sat\n((a1 true)", "sat\n",
                                   "Segmentation fault", "s SATISFIABLE\nv 1 -1 2 0", "sat\n((a1 tr",
                                   "sat\n((a1 true) (a2 true) (z 0) (i1 12", "o 2\nv 1 2 0\no 1\ns OPTIMUM FOUND\n"}) {
        EXPECT_THROW(core::read_reply(text, "reply", 2), Error) << text;
    }
    EXPECT_EQ(core::read_reply("unsat\n(error \"no model\")\n", "reply", 2).verdict, Verdict::unsatisfiable);
}

// Files of this version must open in every later release.
TEST(Symbols, Version1StaysReadable) {
    TemporaryFolder const folder;
    std::string const symbols = folder.write("symbols", R"file(bvasp-symbols 1
atoms 3
show 1 1 "p(\"a|b\\\")"
show 2 1 -2 "two\x0Alines"
show 1 2 "hidden"
show 0 "fact"
costs 2 1 -2 -7
costs 0 2 1 4 3 1
end
)file");
    Decoded const decoded = decode(symbols, folder.write("reply", "s SATISFIABLE\nv 1 -2 3 0\n"));
    EXPECT_THAT(decoded.shown, ElementsAre("fact", "p(\"a|b\\\")", "two\nlines"));
    EXPECT_THAT(decoded.costs, ElementsAre(-7, 5));
}

TEST(Symbols, RefusesFilesThatAreCutShortOrNewer) {
    TemporaryFolder const folder;
    std::string const reply = folder.write("reply", "unsat\n");
    EXPECT_THAT([&] { decode(folder.write("cut", "bvasp-symbols 1\natoms 0\n"), reply); },
                ThrowsMessage<Error>(HasSubstr("cut:3: expected")));
    EXPECT_THAT([&] { decode(folder.write("new", "bvasp-symbols 3\n"), reply); },
                ThrowsMessage<Error>(HasSubstr("needs a newer lp2bv")));
}

}  // namespace
}  // namespace bvasp::test
