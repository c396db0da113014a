// Moves some answer sets far apart, by local search. Their distance is the number of conditions that hold in just one.
//
// A step replaces one of them. It takes the values that its near neighbours lack, the most telling first and as far as
// propagation allows, and the engine completes those. The step stays if it lowers a sum in which each pair counts the
// more the nearer it is. Nothing proves that the least distance is as large as can be.
#pragma once

#include "oracle/oracle.hpp"

namespace bvasp::core {

/// The oracle's engine is the direct one, and the answer sets differ in some condition. It ends when steps no longer
/// gain, or on a stop.
void spread(std::vector<Interpretation>& answer_sets, Rows<Literal> const& conditions, Oracle& oracle);

/// Nothing without two answer sets.
std::optional<std::uint64_t> least_distance(std::span<Interpretation const> answer_sets,
                                            Rows<Literal> const& conditions);

}  // namespace bvasp::core
