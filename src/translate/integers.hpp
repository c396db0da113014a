// A program's integers in the theory.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// Adds what the integers have gained. With `as_sums`, the theory gets no integers, but sums over their digits. That is
/// for linear programming.
void translate_integers(Completion& completion, IntegerSystem<Literal> const& integers, bool as_sums,
                        IntegerExtent since = {});

/// Encodes the theory's resources from that one on, for readers that have no propagator for them.
void encode_resources(Theory& theory, std::size_t first);

}  // namespace bvasp::core
