// Tarjan's algorithm with an explicit stack, since paths are as long as the input likes.
#include "base/graph.hpp"

#include <algorithm>
#include <limits>

namespace bvasp::core {

Table<Vertex, std::uint32_t> strong_components(Graph const& graph) {
    constexpr std::uint32_t unseen = 0;
    constexpr std::uint32_t finished = std::numeric_limits<std::uint32_t>::max();
    struct Frame {
        Vertex vertex;
        std::uint32_t order;
        std::uint32_t next_arc;
    };
    Table<Vertex, std::uint32_t> component(graph.keys());
    Table<Vertex, std::uint32_t> low(graph.keys(), unseen);
    std::vector<Frame> path;
    std::vector<Vertex> open;
    std::uint32_t visits = 0;
    std::uint32_t components = 0;

    auto const enter = [&](Vertex vertex) {
        low[vertex] = ++visits;
        path.push_back({vertex, visits, 0});
        open.push_back(vertex);
    };
    for (Vertex const root : IdRange<Vertex>(0, graph.keys())) {
        if (low[root] == unseen) enter(root);
        while (!path.empty()) {
            Frame& frame = path.back();
            auto const arcs = graph[frame.vertex];
            for (; frame.next_arc < arcs.size() && low[arcs[frame.next_arc]] != unseen; ++frame.next_arc) {
                low[frame.vertex] = std::min(low[frame.vertex], low[arcs[frame.next_arc]]);
            }
            if (frame.next_arc < arcs.size()) {
                enter(arcs[frame.next_arc]);
                continue;
            }
            if (low[frame.vertex] == frame.order) {
                for (; low[frame.vertex] != finished; open.pop_back()) {
                    component[open.back()] = components;
                    low[open.back()] = finished;
                }
                ++components;
            }
            path.pop_back();
        }
    }
    return component;
}

}  // namespace bvasp::core
