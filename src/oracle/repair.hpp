// Derivations for the unfounded atoms of a candidate, where rules have several premises and no single path will do.
//
// It is a relaxed plan. From the founded atoms, rules that the candidate satisfies go first, and one that needs other
// literals is taken only when none of those is left. Then the rules that the unfounded atoms rest on are collected.
#pragma once

#include <functional>

#include "program/derivation.hpp"

namespace bvasp::core {

/// False for literals that are known to fail.
using Possible = std::function<bool(Literal)>;

/// Literals that together would derive the candidate's atoms in these components, which are sorted.
/// `derivation` has run on it.
std::vector<Literal> plan_repair(Derivation const& derivation, Interpretation const& candidate,
                                 std::span<Component const> components, Possible const& possible);

}  // namespace bvasp::core
