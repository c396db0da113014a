#include "formats/program_writers.hpp"

namespace bvasp::core {
namespace {

void print_atoms(std::span<Atom const> atoms, Printer& out) {
    out << ' ' << atoms.size();
    for (Atom const atom : atoms) out << ' ' << index(atom);
}

void print_literals(std::span<Literal const> literals, Printer& out) {
    out << ' ' << literals.size();
    for (Literal const literal : literals) out << ' ' << literal.to_int();
}

void print_aspif_rule(Rule const& rule, Printer& out) {
    out << (rule.choice ? "1 1" : "1 0");
    print_atoms(rule.head, out);
    if (rule.weighted) {
        out << " 1 " << rule.lower << ' ' << rule.body.size();
        for (std::size_t i = 0; i < rule.body.size(); ++i)
            out << ' ' << rule.body[i].to_int() << ' ' << rule.weights[i];
    } else {
        print_literals(rule.body, out << " 0");
    }
    out << '\n';
}

}  // namespace

void write_aspif(Program const& program, Printer& out) {
    out << "asp 1 0 0\n";
    for (RuleId const id : program.rules.ids()) print_aspif_rule(program.rules[id], out);
    for (auto const& [priority, level] : program.objective.levels()) {
        out << "2 " << priority << ' ' << level.costs.size();
        for (auto const [literal, weight] : level.costs) out << ' ' << literal.to_int() << ' ' << weight;
        out << '\n';
    }
    if (program.projection) {
        print_atoms(*program.projection, out << '3');
        out << '\n';
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        out << "4 " << program.outputs.text(i).size() << ' ' << program.outputs.text(i);
        print_literals(program.outputs.condition(i), out);
        out << '\n';
    }
    for (Heuristic const& hint : program.heuristics) {
        out << "7 " << static_cast<int>(hint.modifier) << ' ' << index(hint.atom) << ' ' << hint.bias << ' '
            << hint.priority;
        print_literals(hint.condition, out);
        out << '\n';
    }
    out << "0\n";
}

}  // namespace bvasp::core
