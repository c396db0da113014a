// What tells answer sets apart under projection.
#pragma once

#include "bvasp/options.hpp"
#include "program/program.hpp"

namespace bvasp::core {

/// Conjunctions, none of them empty. Two answer sets count as one if the same ones hold in both.
/// The projection must not be Projection::none.
Rows<Literal> projected_conditions(Program const& program, Projection projection);

}  // namespace bvasp::core
