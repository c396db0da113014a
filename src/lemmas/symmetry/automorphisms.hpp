// The automorphisms of a coloured graph, by nauty (McKay and Piperno, 2014).
#pragma once

#include <functional>

#include "base/stop.hpp"
#include "lemmas/symmetry/coloured_graph.hpp"

namespace bvasp::core {

/// Calls `receive` with the image of each vertex, once for each generator of the group. The search branches on the
/// lowest colours first. After about so many visits to vertices, or on a stop, it ends with the generators so far.
void find_automorphisms(ColouredGraph const& coloured, std::int64_t most_visits, Stop const& stop,
                        std::function<void(std::span<int const>)> const& receive);

}  // namespace bvasp::core
