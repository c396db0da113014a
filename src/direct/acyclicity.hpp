// The active vertices of a graph form no cycle (Gebser, Janhunen and Rintanen, 2014).
//
// When a vertex becomes active, it searches forwards and backwards from there. An open vertex that both searches meet
// would close a cycle, and so becomes inactive. Its reason is a shortest such cycle, which is found only on demand.
//
// Those searches are the whole cost, so the graph is shrunk whenever much of it has been settled at level 0.
#pragma once

#include "base/graph.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

class Acyclicity final : public Propagator {
public:
    using Propagator::Propagator;
    using Arc = std::pair<Vertex, Vertex>;

    /// A further part of the graph, with a literal for each vertex that makes it active. Its arcs number them from 0.
    void add(std::span<Lit const> active, std::span<Arc const> all_arcs);

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    static constexpr std::uint32_t inactive = ~std::uint32_t{0};
    /// The vertex lies on a cycle with some of the first `count` active ones.
    struct Cause {
        std::size_t place;
        Vertex vertex;
        std::uint32_t count;
    };

    [[nodiscard]] std::vector<Arc> contracted(std::span<Lit const> active, std::span<Arc const> arcs) const;
    void link(std::span<Arc const> arcs);
    void shrink_if_settled();
    [[nodiscard]] std::vector<Arc> arcs_without_shortcuts() const;
    bool activate(Vertex vertex);
    bool forbid(Vertex vertex);
    /// Breadth first from the start, and on through the vertices that are `passable`. It meets each vertex once.
    template <class Arcs, class Passable, class Meet>
    void search(Arcs const& arcs, Vertex start, Passable passable, Meet meet) const;

    Table<Vertex, Lit> lits_;
    Graph forwards_;
    Graph backwards_;
    Table<Vertex, std::vector<Vertex>> active_successors_;
    Occurrences<Vertex> vertices_;
    std::vector<Vertex> certain_;                         // Active from the start, and not yet seen.
    Table<Vertex, std::uint32_t> ranks_;                  // Its place in `active_`.
    std::vector<std::pair<std::size_t, Vertex>> active_;  // With the size of the trail that it takes.
    std::vector<Cause> causes_;
    std::size_t active_when_shrunk_ = 0;
    mutable Table<Vertex, std::uint64_t> ahead_;  // The search that last found a way from it to its goal, or back.
    mutable Table<Vertex, std::uint64_t> met_;
    mutable Table<Vertex, Vertex> parents_;
    mutable std::vector<Vertex> queue_;
    mutable std::uint64_t searches_ = 0;
};

}  // namespace bvasp::core
