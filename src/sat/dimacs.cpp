#include "sat/dimacs.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

void print_clause(std::span<Lit const> clause, Printer& out) {
    for (Lit const lit : clause) {
        if (lit != Lit::never()) out << lit.to_int() << ' ';
    }
    out << "0\n";
}

}  // namespace

void number_atoms_first(Theory const& theory, Blaster& blaster) {
    for (Node const node : IdRange<Node>(1, theory.node_count())) {
        if (theory.kind(node) == Theory::Kind::symbol && theory.role(node) == Role::atom) blaster.implying(Term(node));
    }
}

void write_dimacs(Cnf const& cnf, std::span<Lit const> assumptions, Printer& out) {
    auto const units = assumptions.size() - static_cast<std::size_t>(std::ranges::count(assumptions, Lit::always()));
    out << "p cnf " << cnf.variables() << ' ' << cnf.clauses() + units << '\n';
    for (std::size_t i = 0; i < cnf.clauses(); ++i) print_clause(cnf[i], out);
    for (Lit const& lit : assumptions) {
        if (lit != Lit::always()) print_clause({&lit, 1}, out);
    }
}

void write_wcnf(Cnf const& cnf, std::span<Weighted<Lit> const> costs, Printer& out) {
    Weight hard = 1;
    for (auto const cost : costs) hard += cost.weight;
    out << "p wcnf " << cnf.variables() << ' ' << cnf.clauses() + costs.size() << ' ' << hard << '\n';
    for (std::size_t i = 0; i < cnf.clauses(); ++i) print_clause(cnf[i], out << hard << ' ');
    for (auto const [lit, weight] : costs) out << weight << ' ' << (!lit).to_int() << " 0\n";
}

}  // namespace bvasp::core
