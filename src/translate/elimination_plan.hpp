// Which clauses make a set of chosen arcs acyclic, by vertex elimination (Rankooh and Janhunen, 2022).
//
// Take away a vertex v, and for each pair of arcs u -> v -> w require the arc u -> w. Any cycle then shrinks until
// it has two arcs, and those pairs are forbidden. Vertices go in the order of in-degree times out-degree. Stopping
// early still forbids every cycle that has at most two vertices left.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "base/graph.hpp"

namespace bvasp::core {

struct EliminationLimits {
    static constexpr std::int64_t none = std::numeric_limits<std::int64_t>::max();
    /// Vertices up to this degree product go in any case.
    std::int64_t degree_product = none;
    /// The others go only if all of them can within this many triangles.
    std::int64_t triangles = none;
};

struct EliminationPlan {
    /// Arcs are numbered: the given ones first, then those that elimination adds.
    struct Triangle {
        std::uint32_t in;
        std::uint32_t out;
        std::uint32_t shortcut;
    };
    std::vector<Triangle> triangles;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> opposites;
    std::vector<std::pair<Vertex, Vertex>> arcs;
    bool complete = false;
};

/// The arcs must be distinct, and none may join a vertex to itself.
EliminationPlan plan_elimination(std::size_t vertices, std::span<std::pair<Vertex, Vertex> const> arcs,
                                 EliminationLimits limits);

}  // namespace bvasp::core
