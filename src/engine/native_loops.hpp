// From the loops of a program to what the propagator for unfounded sets reads.
#pragma once

#include "direct/loop_graph.hpp"
#include "sat/blaster.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

/// Gives each body on a loop a literal, and adds the support clauses that the completion leaves out.
///
/// In a head cycle, a disjunction may derive all its head atoms of the component at once. So what the propagator
/// finds there is unfounded, but only the test for minimality can tell that nothing else is.
LoopGraph describe_loops(Completion& completion, Blaster& blaster, ClauseSink& sink, Stop const& stop);

}  // namespace bvasp::core
