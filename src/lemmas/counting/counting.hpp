// Clauses that follow from a program by counting, which a SAT solver would hardly find. See assignment.hpp.
#pragma once

#include "lemmas/counting/demands.hpp"

namespace bvasp::core {

Rows<Literal> counting_lemmas(Demands const& demands);

/// Grows assignment problems from a demand outwards, through the rivals of its literals.
void add_family_lemmas(Demands const& demands, Rows<Literal>& lemmas);
/// Looks for demands that pairwise compete for the same things, as the vertices of a clique do for colours.
void add_clique_lemmas(Demands const& demands, Rows<Literal>& lemmas);

}  // namespace bvasp::core
