// The checker's own join for a held constraint, which shares no logic with the propagator's.
#pragma once

#include "base/stop.hpp"
#include "program/held_constraint.hpp"

namespace bvasp::core {

/// Whether all literals of some instance hold in the model.
bool is_violated(HeldConstraint const& constraint, Interpretation const& model, Stop const& stop);

}  // namespace bvasp::core
