// Encodings as people write them. Their searches meet dead ends, and their constraints overlap in regular ways, which
// those of random rules hardly do.
#include <array>

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "support/draw.hpp"
#include "support/tools.hpp"

namespace bvasp::test {
namespace {

// An instance is a matrix r(1..8, 1..8, V) of random digits.
constexpr std::array puzzles{
    // Latin squares with forbidden entries.
    R"(1 { s(X,Y,1..4) } 1 :- X = 1..4, Y = 1..4.
       :- X = 1..4, V = 1..4, 2 { s(X,Y,V) }.  :- Y = 1..4, V = 1..4, 2 { s(X,Y,V) }.  :- s(X,Y,V), r(X,Y,V).)",
    // Costas arrays.
    R"(1 { q(X,1..6) } 1 :- X = 1..6.  :- Y = 1..6, 2 { q(X,Y) }.  :- q(X,Y), r(X,Y,0).
       d(X,A-X,B-Y) :- q(X,Y), q(A,B), X < A.  :- d(_,D,E), 2 { d(X,D,E) }.)",
    // Squares whose rows reach a sum, and whose columns have it exactly.
    R"(1 { s(X,Y,1..6) } 1 :- X = 1..2, Y = 1..3.  :- V = 1..6, 2 { s(X,Y,V) }.
       :- X = 1..2, r(X,1,D), #sum { V,Y : s(X,Y,V) } < 6 + D / 2.  :- Y = 1..2, #sum { V,X : s(X,Y,V) } != 7.)",
    // Bin packing.
    R"(1 { in(I,1..3) } 1 :- I = 1..7.  :- B = 1..3, #sum { W+3,I : in(I,B), r(I,1,W) } > 19.)",
    // The cheapest assignment within capacities.
    R"(1 { a(I,1..3) } 1 :- I = 1..8.  :- J = 1..3, #sum { W,I : a(I,J), r(I,J,W) } > 10.
       #minimize { C,I : a(I,J), r(I,J+3,C) }.)",
    // Hamiltonian cycles.
    R"(v(1..6).  e(X,Y) :- r(X,Y,V), v(X), v(Y), X != Y, V > 1.  { c(X,Y) : e(X,Y) } 1 :- v(X).  :- v(Y), 2 { c(X,Y) }.
       at(Y) :- c(1,Y).  at(Y) :- at(X), c(X,Y).  :- v(X), not at(X).)",
    // Steiner trees.
    R"({ p(X,Y) } :- r(X,Y,V), V < 4, X != Y.  at(1).  at(Y) :- at(X), p(X,Y).  :- not at(7).  :- not at(8).
       #minimize { W+1,X,Y : p(X,Y), r(Y,X,W) }.)",
    // Linear orders, through a transitive closure.
    R"(v(1..5).  { lt(A,B) } :- v(A), v(B), A < B.  lt(B,A) :- v(A), v(B), A < B, not lt(A,B).
       lt(A,C) :- lt(A,B), lt(B,C).  :- lt(A,A).  :- lt(A,B), r(A,B,0).)",
    // Control of companies: a recursive sum.
    R"({ buy(1..8) } 3.  own(C) :- buy(C).  own(C) :- C = 1..8, #sum { S,D : r(D,C,S), D != C, own(D) } > 14.
       :- C = 1..8, not own(C).)",
    // Two robots that must change places on a graph.
    R"(e(X,Y) :- r(X,Y,V), V < 5, X < 6, Y < 6, X != Y.  at(1,1,0).  at(2,2,0).
       { go(A,U,V,T) : e(U,V) } 1 :- at(A,U,T-1), T = 1..3.  at(A,V,T) :- go(A,_,V,T).
       at(A,V,T) :- at(A,V,T-1), not go(A,V,_,T), T = 1..3.  :- at(1,V,T), at(2,V,T).  :- not at(1,2,3).  :- not at(2,1,3).)",
};

TEST(Random, PuzzlesAgreeWithClaspUnderEveryStrategy) {
    check_property(150, [] {
        Dice dice = draw_dice();
        std::string text = puzzles.at(static_cast<std::size_t>(dice.between(0, std::ssize(puzzles) - 1)));
        for (int row = 1; row <= 8; ++row) {
            for (int column = 1; column <= 8; ++column)
                text += fmt::format(" r({},{},{}).", row, column, dice.between(0, 9));
        }
        RC_LOG() << text << '\n';
        std::string const ground = run_tool("gringo -Wnone", text);
        bool const costs = text.find("#minimize") != std::string::npos;
        Listing const expected = clasp_listing(ground, costs);
        // In the first, CaDiCaL meets deferred sums in the branches that the walk of the enumeration hands it.
        for (SolverOptions const& options : {SolverOptions{.tuning = "defer_sums=2,descent=2", .engines = Engines::sat},
                                             draw_options(dice), draw_options(dice)}) {
            RC_LOG() << describe(options);
            RC_ASSERT(our_listing(parse_ground(ground), options, costs) == expected);
        }
    });
}

}  // namespace
}  // namespace bvasp::test
