// What a query must report, judged against brute force.
#pragma once

#include "support/brute_force.hpp"

namespace bvasp::test {

AtomSet set_of(Model const& model, int atoms);

/// Runs the query, and fails the current property unless all that it reports is right and complete.
void expect_query(Solver& solver, Case const& program, std::vector<AtomSet> const& answers, Query const& query);

}  // namespace bvasp::test
