// Circuits on binary numbers: for the paper's ranks, and for sums too large to count in unary.
#pragma once

#include "circuit/clauses.hpp"

namespace bvasp::core {

/// The least significant bit comes first. Missing high bits are 0.
using Bits = std::vector<Lit>;

Bits constant_bits(std::uint64_t value);
/// x + 1, in as many bits as x has.
Bits successor(ClauseSink& sink, Bits const& x);
/// The sum, by full adders: linear in the set bits of the weights.
Bits add_up(ClauseSink& sink, Groups const& groups);

void imply_less(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y, bool or_equal);
void imply_equal(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y);
void imply_different(ClauseSink& sink, Lit condition, Bits const& x, Bits const& y);

}  // namespace bvasp::core
