#include <algorithm>

#include "base/fail.hpp"
#include "formats/program_writers.hpp"
#include "formats/scanner.hpp"

namespace bvasp::core {
namespace {

void refuse_beyond_smodels(Program const& program) {
    auto const refuse = [](std::string_view what) {
        fail("the smodels format cannot express {}; use --to=aspif", what);
    };
    if (program.projection) refuse("#project");
    if (!program.heuristics.empty()) refuse("#heuristic");
    for (auto const& [priority, level] : program.objective.levels()) {
        if (std::ranges::any_of(level.costs, [](auto cost) { return cost.weight < 0; })) refuse("negative costs");
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        std::string_view const text = program.outputs.text(i);
        if (text.empty() || trimmed(text) != text || text.find_first_of("\r\n") != std::string_view::npos) {
            refuse("the shown text " + quoted_text(text));
        }
    }
}

// The counts, the bound of a cardinality rule, the atoms with the negated ones first, and weights in that order.
void print_body(Rule const& rule, bool as_cardinality, Printer& out) {
    out << ' ' << rule.body.size() << ' ' << std::ranges::count_if(rule.body, &Literal::negated);
    if (as_cardinality) out << ' ' << std::max<Weight>(rule.lower, 0);
    auto const print_each = [&](auto field) {
        for (bool const negated : {true, false}) {
            for (std::size_t i = 0; i < rule.body.size(); ++i) {
                if (rule.body[i].negated() == negated) out << ' ' << field(i);
            }
        }
    };
    print_each([&](std::size_t i) { return index(rule.body[i].id()); });
    if (rule.weighted && !as_cardinality) print_each([&](std::size_t i) { return rule.weights[i]; });
    out << '\n';
}

void print_smodels_rule(Rule const& rule, Atom falsity, Printer& out) {
    if (rule.choice && rule.head.empty()) return;
    bool const cardinality = rule.weighted && std::ranges::all_of(rule.weights, [](Weight w) { return w == 1; });
    if (rule.choice || rule.is_disjunctive()) {
        out << (rule.choice ? "3 " : "8 ") << rule.head.size();
        for (Atom const head : rule.head) out << ' ' << index(head);
    } else {
        char const weighted_type = cardinality ? '2' : '5';
        out << (rule.weighted ? weighted_type : '1') << ' ' << index(rule.head.empty() ? falsity : rule.head[0]);
        if (rule.weighted && !cardinality) out << ' ' << std::max<Weight>(rule.lower, 0);
    }
    print_body(rule, cardinality, out);
}

}  // namespace

void write_smodels(Program const& program, Printer& out) {
    refuse_beyond_smodels(program);
    auto next_atom = static_cast<std::uint32_t>(program.rules.atom_count());
    Atom const falsity{next_atom++};
    for (RuleId const id : program.rules.ids()) print_smodels_rule(program.rules[id], falsity, out);

    std::vector<Atom> named;
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        auto const condition = program.outputs.condition(i);
        bool const plain = condition.size() == 1 && !condition[0].negated();
        named.push_back(plain ? condition[0].id() : Atom{next_atom++});
        if (!plain) print_smodels_rule({{&named.back(), 1}, condition}, falsity, out);
    }
    for (Objective::Level const* const level : program.objective.lowest_first()) {
        Draft costs;
        costs.weighted = true;
        for (auto const [literal, weight] : level->costs) {
            costs.body.push_back(literal);
            costs.weights.push_back(weight);
        }
        print_body(costs.view(), false, out << "6 0");
    }
    out << "0\n";
    for (std::size_t i = 0; i < named.size(); ++i) out << index(named[i]) << ' ' << program.outputs.text(i) << '\n';
    out << "0\nB+\n0\nB-\n" << index(falsity) << "\n0\n1\n";
}

}  // namespace bvasp::core
