// Program text whose ground rules say which statement they come from.
//
// Each statement gets a fact of its own, its mark, as the last literal of its body. With --keep-facts the grounder
// leaves that in every instance, and still derives the same facts as before. The names of atoms come only at the end of
// the output, so the marks must be known by their rules:
//
//     root(1..7).
//     id(1..N) :- root(1), ..., root(7).     The first rules with seven facts for a body, in the order of the
//     statements. after_p :- never, p(X).                For each predicate p that statement K reads. It has no
//     instance. pad_K(1..500) :- id(K), not after_p.   Enough output to flush the grounder's buffer. mark_K :-
//     pad_K(1).
//
// The last two stand just before statement K. The grounder orders statements by a depth-first search from the last one,
// so it takes the padding after all else that K depends on, and right before K. The padding thus tells where the
// grounder is, even in a join that yields nothing for hours.
#pragma once

#include "bvasp/explain.hpp"
#include "input/held_joins.hpp"

namespace bvasp::core {

struct ProfileMarks {
    static constexpr std::size_t roots = 7;

    /// Edits the text. The `held` joins, if there are any, make their edits along with that.
    ProfileMarks(ProgramText& text, HeldJoins* held);

    std::vector<Statement> statements;  // By K, less one.
    std::string own_text;               // The first three kinds of rule above.
};

}  // namespace bvasp::core
