#include "lemmas/symmetry/coloured_graph.hpp"

#include "base/intern.hpp"

namespace bvasp::core {
namespace {

constexpr int refinement_rounds = 10;

Table<Vertex, std::uint64_t> refined_colours(ColouredGraph const& graph) {
    Table<Vertex, std::uint64_t> hashes;
    for (std::uint32_t const colour : graph.colours) hashes.push_back(mix(mix(1, colour), 1));
    Table<Vertex, std::uint64_t> next(hashes.size());
    for (int round = 0; round < refinement_rounds; ++round) {
        for (Vertex const vertex : IdRange<Vertex>(0, hashes.size())) {
            std::uint64_t around = 0;
            for (Vertex const other : graph.edges[vertex]) around += hashes[other];
            next[vertex] = mix(mix(mix(1, hashes[vertex]), around), 1);
        }
        hashes.swap(next);
    }
    return hashes;
}

}  // namespace

MovingPart moving_part(ColouredGraph const& whole) {
    constexpr std::uint32_t alone = ~std::uint32_t{0};
    auto const hashes = refined_colours(whole);
    std::vector<std::pair<std::pair<std::uint32_t, std::uint64_t>, Vertex>> sorted;
    for (Vertex const vertex : IdRange<Vertex>(0, hashes.size()))
        sorted.push_back({{whole.colours[vertex], hashes[vertex]}, vertex});
    std::sort(sorted.begin(), sorted.end());
    Table<Vertex, std::uint32_t> classes(hashes.size(), alone);
    for (std::uint32_t i = 1; i < sorted.size(); ++i) {
        if (sorted[i].first != sorted[i - 1].first) continue;
        std::uint32_t& own = classes[sorted[i - 1].second];
        classes[sorted[i].second] = own = std::min(own, i);
    }

    MovingPart part;
    Table<Vertex, Vertex> places(hashes.size());
    for (Vertex const vertex : IdRange<Vertex>(0, hashes.size())) {
        if (classes[vertex] == alone) continue;
        places[vertex] = part.originals.append(vertex);
        part.graph.colours.push_back(classes[vertex]);
    }
    part.graph.edges.append(part.originals.size(), [&](auto put) {
        for (Vertex const vertex : part.originals) {
            for (Vertex const other : whole.edges[vertex]) {
                if (classes[other] != alone) put(places[vertex], places[other]);
            }
        }
    });
    return part;
}

bool is_automorphism(ColouredGraph const& graph, std::span<Vertex const> moved, Table<Vertex, Vertex> const& images) {
    return std::ranges::all_of(moved, [&](Vertex vertex) {
        auto const around_image = graph.edges[images[vertex]];
        return graph.colours[vertex] == graph.colours[images[vertex]] &&
               std::ranges::all_of(graph.edges[vertex], [&](Vertex other) {
                   return std::ranges::binary_search(around_image, images[other]);
               });
    });
}

}  // namespace bvasp::core
