// The graph colouring inside a program: demands that compete, two by two, for the same few values.
#pragma once

#include "base/graph.hpp"
#include "lemmas/counting/demands.hpp"

namespace bvasp::core {

/// Every answer set gives the graph a proper colouring. The first vertices are a clique that stands for the values,
/// and each further one is a demand, joined to the values that it lacks. So all colours are interchangeable, even if
/// the program treats its values differently.
struct Palette {
    static constexpr std::size_t most_colours = 16;

    std::uint32_t colours = 0;
    Graph graph;
    Rows<Literal> options;  // Of each demand, by value. One that it lacks is Literal::never().

    /// The literal that each demand takes in a colouring.
    [[nodiscard]] std::vector<Literal> choices(Table<Vertex, std::uint8_t> const& colouring) const;
};

/// The largest that it finds.
std::optional<Palette> find_palette(Demands const& demands);

}  // namespace bvasp::core
