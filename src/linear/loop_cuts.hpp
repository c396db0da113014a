// Loop formulas that a fractional solution violates. For tours and trees, these are the subtour and the directed cuts.
//
// An atom of a set holds only if some rule enters the set from outside. So each rule is an arc from one of its premises
// to its head, with the value of a literal that it needs for a capacity, and a minimum cut is the most violated
// formula.
#pragma once

#include <functional>

#include "linear/relaxation.hpp"
#include "program/structure.hpp"

namespace bvasp::core {

class LoopCuts {
public:
    LoopCuts(Structure const& structure, std::function<Lit(Literal)> const& lit_of);

    /// Returns how many cuts it has added.
    std::size_t separate(Relaxation& relaxation);

private:
    enum class Place : std::uint32_t { outside };
    enum class ArcId : std::uint32_t {};
    struct Arc {
        Place from;
        Place to;
        Lit gate{};  // Of its needs, the one with the least value.
        double capacity = 0;
        double flow = 0;
    };

    bool search(Place start, bool backwards);
    double augment(Place target);
    bool add_cut(Relaxation& relaxation, Place target, bool backwards);
    std::size_t cut_off(Relaxation& relaxation, Place target);

    Table<Place, Lit> atoms_{Lit::always()};
    Table<ArcId, Arc> arcs_;
    Rows<Lit> needs_;  // Of each arc.
    Lists<Place, ArcId> entering_;
    Lists<Place, ArcId> usable_;  // Into and out of a place, with some capacity.
    Table<Place, std::uint32_t> visits_;
    Table<Place, ArcId> reached_by_;
    Valuation<Place> served_;
    std::uint32_t visit_ = 0;
    std::vector<Place> found_;
    std::vector<ArcId> loaded_;
    std::size_t first_target_ = 0;
    std::int64_t ticks_ = 0;
};

}  // namespace bvasp::core
