// Mixed-integer rounding (Marchand and Wolsey, 2001), in exact integers: of single rows, which gives cuts like lifted
// covers, and of rows of the tableau, which gives Gomory's cuts.
#pragma once

#include "linear/relaxation.hpp"

namespace bvasp::core {

/// The relaxation's last outcome must be Outcome::optimal. Returns how many cuts it has added.
std::size_t add_rounding_cuts(Relaxation& relaxation);

}  // namespace bvasp::core
