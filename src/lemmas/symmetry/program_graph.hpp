// A coloured graph whose automorphisms map answer sets to answer sets of the same costs, after Drescher, Tifrea and
// Walsh (2011).
//
// Vertex N is atom N. It has a neighbour for the atom's negation and one for the atom as a head, if those occur. A rule
// is a vertex that is joined to its parts, through a vertex for each weight if there are several. A constraint on two
// atoms is only an edge.
#pragma once

#include "lemmas/symmetry/coloured_graph.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// The colours of atoms are the lowest.
ColouredGraph program_graph(RuleSet const& rules, Objective const& objective, std::span<Literal const> assumptions);

}  // namespace bvasp::core
