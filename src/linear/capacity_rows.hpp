// Rows that let the relaxation see a shortage of capacity, as in the presolve of a MIP solver (Achterberg, Bixby, Gu,
// Rothberg and Weninger, 2020). Cuts would find them too, but only a few in each round, since the solution dodges.
#pragma once

#include "direct/core.hpp"
#include "linear/relaxation.hpp"

namespace bvasp::core {

/// Clique merging: binary clauses that forbid each pair of some literals become one at-most-one row.
void merge_cliques(Relaxation& relaxation);

/// Where a false variable empties a part of a sum, that part gets the sum's capacity only if the variable is true.
/// So "busy if some shift" over an at-most-one group of shifts becomes "busy is at least their sum", and "the load is
/// at most 90" becomes "at most 90 times used". The core must be at the root.
void add_conditional_capacities(Core& core, Relaxation& relaxation);

}  // namespace bvasp::core
