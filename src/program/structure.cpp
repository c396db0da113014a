#include "program/structure.hpp"

#include <utility>

#include "base/graph.hpp"

namespace bvasp::core {
namespace {

// A number for each new atom, which it shares with its component. A rule with several head atoms gets a vertex of its
// own, so that the graph stays linear in the program.
std::vector<std::uint32_t> number_components(RuleSet const& rules, Extent since) {
    auto const atoms = static_cast<std::uint32_t>(rules.atom_count() - since.atoms);
    auto const vertex = [&](Atom atom) { return Vertex{index(atom) - static_cast<std::uint32_t>(since.atoms)}; };
    std::size_t vertices = atoms;
    for (RuleId const id : rules.ids(since)) vertices += rules[id].head.size() > 1 ? 1 : 0;
    auto const add_arcs = [&](auto put) {
        std::uint32_t next = atoms;
        for (RuleId const id : rules.ids(since)) {
            Rule const rule = rules[id];
            if (rule.head.empty()) continue;
            Vertex const from = rule.head.size() > 1 ? Vertex{next++} : vertex(rule.head[0]);
            for (Atom const head : rule.head) {
                if (vertex(head) != from) put(vertex(head), from);
            }
            for (Literal const literal : rule.body) {
                if (!literal.negated() && index(literal.id()) >= since.atoms) put(from, vertex(literal.id()));
            }
        }
    };
    return strong_components(Graph(vertices, add_arcs));
}

}  // namespace

void Structure::extend(bool known_tight) {
    Extent const since = std::exchange(extent_, rules_.extent());
    std::size_t const old_components = component_count();
    definitions_.append(rules_.atom_count(), [&](auto put) {
        for (RuleId const id : rules_.ids(since)) {
            for (Atom const head : rules_[id].head) put(head, id);
        }
    });
    components_.resize(rules_.atom_count(), Component::none);
    if (!known_tight) find_components(since);
    if (component_count() == old_components) return;
    find_head_cycles(since);
}

void Structure::find_components(Extent since) {
    std::size_t const old_components = component_count();
    auto const numbers = number_components(rules_, since);
    auto const number_of = [&](Atom atom) { return numbers[index(atom) - since.atoms]; };
    std::vector<std::uint32_t> sizes(numbers.size());
    for (Atom const atom : rules_.atoms(since)) ++sizes[number_of(atom)];
    std::vector<Component> named(numbers.size(), Component::none);
    for (std::size_t number = 0; number < sizes.size(); ++number) {
        if (sizes[number] > 1) named[number] = head_cycles_.append(false);
    }
    if (component_count() == old_components) return;

    for (Atom const atom : rules_.atoms(since)) components_[atom] = named[number_of(atom)];
    members_.append(head_cycles_.size(), [&](auto put) {
        for (Atom const atom : rules_.atoms(since)) {
            if (components_[atom] != Component::none) put(components_[atom], atom);
        }
    });
    positions_.resize(rules_.atom_count());
    for (Component const component : components(old_components)) {
        std::uint32_t position = 0;
        for (Atom const atom : atoms(component)) positions_[atom] = position++;
    }
}

void Structure::find_head_cycles(Extent since) {
    Table<Component, std::size_t> seen_in(head_cycles_.size(), rules_.size());
    for (RuleId const id : rules_.ids(since)) {
        Rule const rule = rules_[id];
        if (!rule.is_disjunctive()) continue;
        for (Atom const head : rule.head) {
            Component const own = components_[head];
            if (own != Component::none && std::exchange(seen_in[own], index(id)) == index(id))
                head_cycles_[own] = has_head_cycle_ = true;
        }
    }
}

}  // namespace bvasp::core
