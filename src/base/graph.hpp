// Strongly connected components of a directed graph.
#pragma once

#include "base/lists.hpp"

namespace bvasp::core {

enum class Vertex : std::uint32_t {};
using Graph = Lists<Vertex, Vertex>;

/// The number of each vertex's component. Arcs never lead to a higher number.
Table<Vertex, std::uint32_t> strong_components(Graph const& graph);

}  // namespace bvasp::core
