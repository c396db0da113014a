#include "program/structure.hpp"

#include <utility>

#include "base/graph.hpp"

namespace bvasp::core {
namespace {

// A rule with several head atoms gets a vertex of its own, so that the graph stays linear in the program.
Graph dependency_graph(RuleSet const& rules) {
    std::size_t vertices = rules.atom_count();
    for (RuleId const id : rules.ids()) vertices += rules[id].head.size() > 1 ? 1 : 0;
    return {vertices, [&](auto put) {
                auto next = static_cast<std::uint32_t>(rules.atom_count());
                for (RuleId const id : rules.ids()) {
                    Rule const rule = rules[id];
                    if (rule.head.empty()) continue;
                    Vertex const from{rule.head.size() > 1 ? next++ : index(rule.head[0])};
                    if (rule.head.size() > 1) {
                        for (Atom const head : rule.head) put(Vertex{index(head)}, from);
                    }
                    for (Literal const literal : rule.body) {
                        if (!literal.negated()) put(from, Vertex{index(literal.id())});
                    }
                }
            }};
}

}  // namespace

Structure::Structure(RuleSet const& rules, bool known_tight)
    : rules_(rules),
      definitions_(rules.atom_count(),
                   [&](auto put) {
                       for (RuleId const id : rules.ids()) {
                           for (Atom const head : rules[id].head) put(head, id);
                       }
                   }),
      components_(rules.atom_count(), Component::none) {
    if (!known_tight) find_components();
    if (tight()) return;
    find_head_cycles();
    find_nonlinear();
}

void Structure::find_components() {
    auto const numbers = strong_components(dependency_graph(rules_));
    std::vector<std::uint32_t> sizes(numbers.size());
    for (Atom const atom : rules_.atoms()) ++sizes[numbers[Vertex{index(atom)}]];
    std::vector<Component> named(numbers.size(), Component::none);
    for (std::size_t number = 0; number < sizes.size(); ++number) {
        if (sizes[number] > 1) named[number] = head_cycles_.append(false);
    }
    if (tight()) return;

    for (Atom const atom : rules_.atoms()) components_[atom] = named[numbers[Vertex{index(atom)}]];
    members_ = {head_cycles_.size(), [&](auto put) {
                    for (Atom const atom : rules_.atoms()) {
                        if (components_[atom] != Component::none) put(components_[atom], atom);
                    }
                }};
    positions_.resize(rules_.atom_count());
    for (Component const component : components()) {
        std::uint32_t position = 0;
        for (Atom const atom : atoms(component)) positions_[atom] = position++;
    }
}

void Structure::find_nonlinear() {
    nonlinear_.resize(head_cycles_.size());
    for (Component const component : components()) {
        nonlinear_[component] = std::ranges::any_of(atoms(component), [&](Atom head) {
            return std::ranges::any_of(definition(head), [&](RuleId id) {
                auto const premise = [&](Literal literal) { return is_premise(literal, head); };
                return std::ranges::count_if(rules_[id].body, premise) > (rules_[id].weighted ? 0 : 1);
            });
        });
    }
}

void Structure::find_head_cycles() {
    Table<Component, std::size_t> seen_in(head_cycles_.size(), rules_.size());
    for (RuleId const id : rules_.ids()) {
        Rule const rule = rules_[id];
        if (!rule.is_disjunctive()) continue;
        for (Atom const head : rule.head) {
            Component const own = components_[head];
            if (own != Component::none && std::exchange(seen_in[own], index(id)) == index(id)) head_cycles_[own] = true;
        }
    }
}

}  // namespace bvasp::core
