// Writes out the pools in program text, as the grounder does before it grounds.
#pragma once

#include <string>

#include "syntax/tree.hpp"

namespace bvasp::syntax {

/// Whether a term or a condition has a pool.
bool has_pool(Node const& node);

/// One text for each choice among the pools, each on one line: "p(a;b), q" gives "p(a), q" and "p(b), q". Equal
/// alternatives all count.
std::vector<std::string> unpool(Node const& node);

}  // namespace bvasp::syntax
