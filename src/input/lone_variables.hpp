// Projection in rules, by the grounder itself.
//
// In `keep(X,Y) :- edge(X,Y), cut(U,V), U != X.` nothing else has V, and yet there is an instance for each of its
// values. With `_` in its place, the grounder derives a helper atom for each U, and joins only those. That keeps the
// answer sets, also on a loop, and keeps the atoms that grounding derives.
#pragma once

#include "input/predicates.hpp"

namespace bvasp::core {

/// The variables that occur once in the rule, in an open atom of its body, if another atom multiplies that one's
/// instances. Each is a view into the rule's text.
std::vector<std::string_view> lone_variables_of(syntax::Node const& statement, Predicates const& predicates);

}  // namespace bvasp::core
