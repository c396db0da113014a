// A program's integers in the theory.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// With `as_sums`, the theory gets no integers, but sums over their digits. That is for linear programming.
void translate_integers(Completion& completion, IntegerSystem<Literal> const& integers, bool as_sums);

}  // namespace bvasp::core
