// Loop formulas (Lin and Zhao, 2004; Lee and Lifschitz, 2003): if an atom of a set is true, some rule supports the
// set from outside.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// The atoms are sorted, and are an unfounded set of the candidate. The formula excludes the candidate.
/// Returns the terms of which one must hold if an atom of the set does.
std::vector<Term> add_loop_formula(Completion& completion, std::span<Atom const> unfounded,
                                   Interpretation const& candidate);

}  // namespace bvasp::core
