#include "lemmas/states/timeline.hpp"

#include "base/graph.hpp"

namespace bvasp::core {
namespace {

Vertex vertex(Atom atom) { return Vertex{index(atom)}; }

Valuation<Atom> chosen_atoms(RuleSet const& rules) {
    Valuation<Atom> chosen(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        if (rules[id].is_definite()) continue;
        for (Atom const head : rules[id].head) chosen.set(head);
    }
    return chosen;
}

// Two actions that exclude each other are no preconditions of one another.
Graph dependencies(RuleSet const& rules, Valuation<Atom> const& chosen) {
    return {rules.atom_count(), [&](auto put) {
                auto const precondition = [&](Literal action, Literal forbidden) {
                    if (!action.negated() && chosen[action.id()] && (forbidden.negated() || !chosen[forbidden.id()]))
                        put(vertex(action.id()), vertex(forbidden.id()));
                };
                for (RuleId const id : rules.ids()) {
                    Rule const rule = rules[id];
                    for (Atom const head : rule.head) {
                        for (Literal const literal : rule.body) put(vertex(head), vertex(literal.id()));
                    }
                    if (!rule.is_constraint() || rule.weighted || rule.body.size() != 2) continue;
                    precondition(rule.body[0], rule.body[1]);
                    precondition(rule.body[1], rule.body[0]);
                }
            }};
}

// Each atom's step, and the atoms in an order in which dependencies come first.
std::pair<Table<Atom, std::uint32_t>, std::vector<Atom>> number_steps(RuleSet const& rules) {
    Valuation<Atom> const chosen = chosen_atoms(rules);
    Graph const graph = dependencies(rules, chosen);
    auto const knots = strong_components(graph);
    std::vector<Atom> order;
    for (Atom const atom : rules.atoms()) order.push_back(atom);
    std::ranges::stable_sort(order, {}, [&](Atom atom) { return knots[vertex(atom)]; });

    std::vector<std::uint32_t> knot_steps(rules.atom_count());
    for (Atom const atom : order) {
        std::uint32_t const knot = knots[vertex(atom)];
        std::uint32_t before = 0;
        for (Vertex const needed : graph[vertex(atom)]) {
            if (knots[needed] != knot) before = std::max(before, knot_steps[knots[needed]]);
        }
        knot_steps[knot] = std::max(knot_steps[knot], before + (chosen[atom] ? 1 : 0));
    }
    Table<Atom, std::uint32_t> steps(rules.atom_count());
    for (Atom const atom : order) steps[atom] = knot_steps[knots[vertex(atom)]];
    return {std::move(steps), std::move(order)};
}

}  // namespace

Timeline::Timeline(Structure const& structure) : in_state_(structure.rules().atom_count()) {
    RuleSet const& rules = structure.rules();
    std::vector<Atom> order;
    std::tie(steps_, order) = number_steps(rules);
    for (Atom const head : rules.atoms()) {
        for (RuleId const id : structure.definition(head)) {
            for (Literal const literal : rules[id].body) {
                if (!literal.negated() && steps_[literal.id()] < steps_[head]) in_state_.set(literal.id());
            }
        }
    }

    std::size_t const count = std::ranges::max(steps_) + 1;
    atoms_ = {count, [&](auto put) {
                  for (Atom const atom : order) put(Step{steps_[atom]}, atom);
              }};
    states_ = {count, [&](auto put) {
                   for (Atom const atom : rules.atoms()) {
                       if (in_state_[atom]) put(Step{steps_[atom]}, atom);
                   }
               }};
    constraints_ = {count, [&](auto put) {
                        for (RuleId const id : rules.ids()) {
                            if (!rules[id].is_constraint()) continue;
                            std::uint32_t last = 0;
                            for (Literal const literal : rules[id].body) last = std::max(last, steps_[literal.id()]);
                            put(Step{last}, id);
                        }
                    }};
}

}  // namespace bvasp::core
