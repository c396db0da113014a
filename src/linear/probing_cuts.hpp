// Cuts from what propagation makes of each fractional literal (Savelsbergh, 1994): implications, cliques, and rows that
// the literal would leave with weight to spare. The last turn "the load is at most 90" into "at most 90 if the
// site is open".
#pragma once

#include "direct/core.hpp"
#include "linear/relaxation.hpp"

namespace bvasp::core {

/// The core must be at the root. Returns how many cuts it has added.
std::size_t add_probing_cuts(Core& core, Relaxation& relaxation);

}  // namespace bvasp::core
