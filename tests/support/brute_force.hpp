// Answer sets straight from the definition: every set of atoms, against every subset of it.
#pragma once

#include <cstdint>

#include "support/case.hpp"

namespace bvasp::test {

/// Bit N is atom N.
using AtomSet = std::uint32_t;
using Names = std::vector<std::string>;

bool holds(AtomSet set, int literal);
std::vector<AtomSet> answer_sets(Case const& program);
Costs costs_of(Case const& program, AtomSet set);
/// Sorted.
Names shown_in(Case const& program, AtomSet set);

}  // namespace bvasp::test
