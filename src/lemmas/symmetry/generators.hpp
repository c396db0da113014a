// Generators of a group that make good constraints.
//
// Comparing an assignment with its image under each generator removes all symmetry among interchangeable rows only if
// the generators swap neighbouring rows. So each is replaced by a product or a conjugate that moves points less far.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace bvasp::core {

/// The points that it moves, each with its image.
using Permutation = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

/// The generators move points below `points`. They still generate the same group, and each is sorted.
void shorten_generators(std::vector<Permutation>& generators, std::size_t points, std::int64_t most_steps);

}  // namespace bvasp::core
