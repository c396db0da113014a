// A conjunction that one of its operands implies is that operand. Grounders make many: "a if b, and count those with
// both a and b". With one column for the two, the relaxation is half as large, and tighter.
#pragma once

#include <functional>

#include "direct/core.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// For each node that has a literal, one with the same value. The core must be at the root.
Table<Node, std::optional<Lit>> simplest_literals(Theory const& theory, Core& core, std::int64_t ticks_per_node,
                                                  std::function<std::optional<Lit>(Term)> const& lit_of);

}  // namespace bvasp::core
