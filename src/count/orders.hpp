// Orders in which the counter decides atoms. A good one keeps the border between decided and open atoms short, so that
// the program soon falls apart, or the same rest comes up again and again.
#pragma once

#include "count/counted_program.hpp"

namespace bvasp::count {

/// The place of each atom. Those that tell answer sets apart come first.
using Order = core::Table<core::Atom, std::uint64_t>;

enum class OrderKind : std::uint8_t {
    elimination,  // Down the tree of a min-degree elimination. It suits programs that are nearly trees.
    sweep,        // The chosen atoms, breadth first from a far end. It suits grids and networks.
    program,      // The chosen atoms as the grounder has written them. It suits plans.
};
constexpr std::size_t order_kinds = 3;

Order order_of(OrderKind kind, CountedProgram const& program, core::Tuning const& tuning);

}  // namespace bvasp::count
