// The checker's search for a smaller model of a reduct. It uses the SAT solver, but none of our circuits.
#pragma once

#include "base/stop.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// Whether a proper subset of the model that holds all `certain` atoms satisfies the model's reduct.
bool has_smaller_model(RuleSet const& rules, Interpretation const& model, Valuation<Atom> const& certain,
                       Stop const& stop);

}  // namespace bvasp::core
