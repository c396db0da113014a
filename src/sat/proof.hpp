// Evidence that a theory has no model.
#pragma once

#include <string>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// Writes the theory's CNF, with the assumptions as units, to `path`, and a DRAT proof of it to `path`.drat.
/// It solves the CNF anew, because the trace of an incremental search is no proof of one fixed formula.
void write_proof(Theory const& theory, std::span<Term const> assumptions, Tuning const& tuning, std::string const& path,
                 Stop const& stop);

}  // namespace bvasp::core
