// A theory as an integer program, in the LP format that CPLEX, Gurobi, HiGHS and CBC read.
//
// Atom N is the binary aN, and other nodes are binaries gN. Ranks are integers rN, and a comparison switches its rows
// off by a large weight.
//
// Solvers list the columns in the order of their first mention, and CBC omits those that are 0. So the columns `first`
// and `last`, which are fixed to 1, enclose all atoms: a solution that has the one without the other was cut short.
#pragma once

#include "base/printer.hpp"
#include "theory/theory.hpp"

namespace bvasp::core {

/// The costs' weights must be positive.
void write_lp(Theory const& theory, std::span<Weighted<Term> const> costs, Printer& out);

}  // namespace bvasp::core
