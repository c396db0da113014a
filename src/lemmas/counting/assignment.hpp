// Assignment problems hidden in a program, and what Hall's theorem says about them.
//
// Resolution needs exponential time to see that n + 1 pigeons do not fit n holes, and programs are full of such
// structure: successors in a tour, slots in a schedule, colours of a clique. Here the pigeons are at-least-one clauses
// with no literal in common, and a hole is a set of their literals of which at most one holds. Every answer set matches
// each at-least-one clause to a hole of its own. So, as in Regin's filtering (1994), one maximum matching tells
//
// - that there is no answer set, if some at-least-one clause stays unmatched;
// - that a literal is false, if no full matching uses it;
// - that some literal of a hole is true, if every full matching fills the hole.
#pragma once

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

struct Assignment {
    struct Option {
        std::uint32_t at_least_one;
        std::uint32_t hole;
        Literal literal;
    };
    std::uint32_t at_least_ones = 0;
    std::uint32_t holes = 0;
    std::vector<Option> options;
};

/// Appends clauses that hold in every answer set.
void add_hall_lemmas(Assignment const& assignment, std::int64_t most_steps, Rows<Literal>& lemmas);

}  // namespace bvasp::core
