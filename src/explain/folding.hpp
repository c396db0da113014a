// Many instances in a few lines.
#pragma once

#include "bvasp/explain.hpp"

namespace bvasp::core {

/// A line such as "N = 2;5;7..9, D = 17" stands for every combination of its values, as a pool does. If that takes more
/// than `most_lines`, one line gives the values that each variable takes in some instance.
std::vector<std::string> fold(Instances const& instances, std::size_t most_lines);

}  // namespace bvasp::core
