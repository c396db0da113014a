// Explanations and profiles as text for a screen.
#pragma once

#include <array>

#include "bvasp/explain.hpp"

namespace bvasp::core {

/// The clash with its notes, the nearest miss, and the costs. Any may be empty.
using Sections = std::array<std::string, 3>;
Sections sections_of(Explanation const& explanation);

std::size_t instance_count(std::vector<Instances> const& all);

std::string text_of(GroundingProfile const& profile);

}  // namespace bvasp::core
