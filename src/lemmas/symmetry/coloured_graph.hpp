// An undirected graph with coloured vertices, and the part of it that an automorphism can move.
#pragma once

#include "base/graph.hpp"

namespace bvasp::core {

struct ColouredGraph {
    Graph edges;  // Each in both directions, and each list sorted. There are neither loops nor parallel edges.
    Table<Vertex, std::uint32_t> colours;
};

struct MovingPart {
    ColouredGraph graph;              // Its colours are finer, and keep their order.
    Table<Vertex, Vertex> originals;  // In ascending order.
};

/// Leaves out the vertices that a few rounds of colour refinement tell from all others, which in most programs is
/// nearly all. It compares hashes, so test an automorphism of the part on the whole.
MovingPart moving_part(ColouredGraph const& whole);

/// Whether it is one to map each of these vertices to its image, and to leave all others.
bool is_automorphism(ColouredGraph const& graph, std::span<Vertex const> moved, Table<Vertex, Vertex> const& images);

}  // namespace bvasp::core
