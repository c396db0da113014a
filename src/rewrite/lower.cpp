#include "rewrite/lower.hpp"

#include <algorithm>
#include <utility>

#include "rewrite/supported.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t short_list = 4;

bool needs_body_atom(Rule const& rule) {
    if (rule.weighted) return rule.choice || rule.head.size() > 1;
    return std::min(rule.head.size(), rule.body.size()) > short_list;
}

bool already_lowered(Program const& program) {
    if (!program.externals.empty() || !program.assumptions.empty() || !program.edges.empty()) return false;
    Table<Atom, std::uint32_t> last_headed(program.rules.atom_count());
    for (RuleId const id : program.rules.ids()) {
        Rule const rule = program.rules[id];
        if (rule.is_constraint()) continue;
        if (rule.head.empty() || needs_body_atom(rule)) return false;
        std::uint32_t const mark = index(id) + 1;
        for (Atom const head : rule.head) {
            if (std::exchange(last_headed[head], mark) == mark) return false;
        }
        for (Literal const literal : rule.body) {
            if (!literal.negated() && last_headed[literal.id()] == mark) return false;
        }
    }
    return true;
}

// A graph is acyclic exactly if all its nodes can be settled, where a node is settled once each edge into it is
// absent or comes from a settled node.
void add_acyclicity(std::vector<Edge> const& edges, RuleSet& rules) {
    struct NodeAtoms {
        Atom settled{};
        std::vector<Literal> incoming;
    };
    std::map<std::int32_t, NodeAtoms> nodes;
    auto const node = [&](std::int32_t number) -> NodeAtoms& {
        NodeAtoms& found = nodes[number];
        if (found.settled == Atom{}) found.settled = rules.add_atom();
        return found;
    };
    for (Edge const& edge : edges) {
        Atom const present = rules.add_atom();
        Atom const passed = rules.add_atom();
        rules.add_normal(present, edge.condition);
        rules.add_normal(passed, {!Literal(present)});
        rules.add_normal(passed, {Literal(node(edge.from).settled)});
        node(edge.to).incoming.emplace_back(passed);
    }
    for (auto const& [number, atoms] : nodes) {
        rules.add_normal(atoms.settled, atoms.incoming);
        rules.add_constraint({!Literal(atoms.settled)});
    }
}

}  // namespace

bool drop_self_support(Draft& rule) {
    if (rule.head.empty()) return !rule.choice;
    if (rule.head.size() > 1) {
        std::ranges::sort(rule.head);
        rule.head.erase(std::unique(rule.head.begin(), rule.head.end()), rule.head.end());
    }
    if (rule.weighted) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            if (rule.body[i] == Literal(rule.head[0])) continue;
            rule.body[kept] = rule.body[i];
            rule.weights[kept++] = rule.weights[i];
        }
        rule.body.resize(kept);
        rule.weights.resize(kept);
        return true;
    }
    std::size_t const dropped = std::erase_if(
        rule.head, [&](Atom head) { return std::ranges::find(rule.body, Literal(head)) != rule.body.end(); });
    return rule.choice ? !rule.head.empty() : dropped == 0;
}

std::shared_ptr<RuleSet const> lower(std::shared_ptr<Program const> const& program, bool open_externals) {
    if (!program->supported_models && already_lowered(*program)) return {program, &program->rules};
    RuleSet const tight = program->supported_models ? with_double_negation(program->rules) : RuleSet();
    RuleSet const& source = program->supported_models ? tight : program->rules;
    auto rules = std::make_shared<RuleSet>(source.atom_count());
    rules->reserve_like(source);
    Draft draft;
    for (RuleId const id : source.ids()) {
        Rule rule = source[id];
        if (needs_body_atom(rule)) {
            Atom const body = rules->add_atom();
            rules->add({{&body, 1}, rule.body, false, rule.weighted, rule.weights, rule.lower});
            Literal const holds(body);
            draft.assign({rule.head, {&holds, 1}, rule.choice});
        } else {
            draft.assign(rule);
        }
        if (drop_self_support(draft)) rules->add(draft.view());
    }
    for (auto const& [atom, value] : program->externals) {
        bool const free = open_externals ? value != External::released : value == External::free;
        if (free || value == External::assigned_true) rules->add({{&atom, 1}, {}, free});
    }
    for (Literal const literal : program->assumptions) {
        if (!open_externals) rules->add_constraint({!literal});
    }
    add_acyclicity(program->edges, *rules);
    return rules;
}

}  // namespace bvasp::core
