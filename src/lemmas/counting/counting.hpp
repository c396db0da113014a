// Clauses that follow from a program by counting, which a SAT solver would hardly find. See assignment.hpp.
#pragma once

#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {

Rows<Literal> counting_lemmas(AtLeastOnes const& at_least_ones);

/// Grows assignment problems from an at-least-one clause outwards, through the rivals of its literals.
void add_family_lemmas(AtLeastOnes const& at_least_ones, Rows<Literal>& lemmas);
/// Looks for at-least-one clauses that pairwise compete for the same things, as the vertices of a clique do for
/// colours.
void add_clique_lemmas(AtLeastOnes const& at_least_ones, Rows<Literal>& lemmas);

}  // namespace bvasp::core
