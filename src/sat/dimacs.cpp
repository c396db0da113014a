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

void print_soft_clauses(std::span<Weighted<Lit> const> costs, Printer& out) {
    for (auto const [lit, weight] : costs) out << weight << ' ' << (!lit).to_int() << " 0\n";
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

void write_dimacs_for_counting(Cnf const& cnf, std::vector<Var> counted, Printer& out) {
    std::ranges::sort(counted);
    counted.erase(std::unique(counted.begin(), counted.end()), counted.end());
    out << "p cnf " << cnf.variables() << ' ' << cnf.clauses() << "\nc t pmc\nc p show ";
    for (Var const variable : counted) out << index(variable) << ' ';
    out << "0\n";
    for (std::size_t i = 0; i < cnf.clauses(); ++i) print_clause(cnf[i], out);
}

void write_wcnf(Cnf const& cnf, std::span<Weighted<Lit> const> costs, Printer& out) {
    Weight hard = 1;
    for (auto const cost : costs) hard += cost.weight;
    out << "p wcnf " << cnf.variables() << ' ' << cnf.clauses() + costs.size() << ' ' << hard << '\n';
    for (std::size_t i = 0; i < cnf.clauses(); ++i) print_clause(cnf[i], out << hard << ' ');
    print_soft_clauses(costs, out);
}

void write_wcnf2022(Cnf const& cnf, std::span<Weighted<Lit> const> costs, Printer& out) {
    for (std::size_t i = 0; i < cnf.clauses(); ++i) print_clause(cnf[i], out << "h ");
    print_soft_clauses(costs, out);
}

}  // namespace bvasp::core
