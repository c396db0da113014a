// Writing clauses for SAT and MaxSAT solvers.
#pragma once

#include "base/printer.hpp"
#include "circuit/clauses.hpp"
#include "sat/blaster.hpp"

namespace bvasp::core {

/// Gives the atom symbols of a theory of Style::named the first variables, so that atom N is variable N.
void number_atoms_first(Theory const& theory, Blaster& blaster);

/// The assumptions become unit clauses.
void write_dimacs(Cnf const& cnf, std::span<Lit const> assumptions, Printer& out);

/// Adds the line of the Model Counting Competition that says on which variables models must differ to count as two.
void write_dimacs_for_counting(Cnf const& cnf, std::vector<Var> counted, Printer& out);

/// Each cost is positive, and is paid if its literal is true. Their sum must fit a Weight.
void write_wcnf(Cnf const& cnf, std::span<Weighted<Lit> const> costs, Printer& out);
/// The same in the format of the MaxSAT Evaluations since 2022: no header, and "h" before a hard clause.
void write_wcnf2022(Cnf const& cnf, std::span<Weighted<Lit> const> costs, Printer& out);

}  // namespace bvasp::core
