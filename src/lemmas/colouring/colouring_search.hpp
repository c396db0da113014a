// Colours a graph by backtracking, the vertex with the fewest colours left first (Brélaz, 1979).
//
// It learns nothing. On graphs without structure that is an advantage, since its steps are so cheap.
#pragma once

#include "base/graph.hpp"
#include "base/stop.hpp"

namespace bvasp::core {

class ColouringSearch {
public:
    enum class Outcome : std::uint8_t { open, coloured, impossible };

    /// The graph must outlive it, and have each edge in both directions. The colours must fit a Palette.
    ColouringSearch(Graph const& graph, std::uint32_t colours);

    /// Goes on until steps() reaches the limit.
    Outcome run(std::int64_t limit, Stop const& stop);
    [[nodiscard]] std::int64_t steps() const { return steps_; }
    /// An estimate of the share of the tree that has been refuted.
    [[nodiscard]] double progress() const;
    [[nodiscard]] Table<Vertex, std::uint8_t> const& colouring() const { return colouring_; }

private:
    using Colours = std::uint32_t;
    struct Branch {
        Vertex vertex;
        Colours left;     // To the vertex, when it was chosen.
        Colours offered;  // Of those that no vertex has yet, only one.
        Colours untried;
        Colours used;  // Before this branch.
        std::size_t narrowed;
    };

    [[nodiscard]] std::size_t choose();
    [[nodiscard]] std::uint32_t pressure(Vertex vertex);
    void branch();
    bool try_next(Branch& branch);
    void take_back(Branch const& branch);

    Graph const& graph_;
    Table<Vertex, Colours> left_;  // Empty once it has a colour.
    Table<Vertex, std::uint8_t> sizes_;
    Table<Vertex, std::uint8_t> colouring_;
    std::vector<Vertex> open_;
    std::vector<Branch> branches_;
    std::vector<Vertex> narrowed_;
    bool consistent_ = true;
    std::int64_t steps_ = 0;
};

}  // namespace bvasp::core
