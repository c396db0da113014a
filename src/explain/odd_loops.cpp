// The graph has a vertex for each atom and parity, and a negation changes the parity. A component has an odd loop
// exactly if the two vertices of its atoms reach each other.
#include "explain/odd_loops.hpp"

#include "base/graph.hpp"

namespace bvasp::core {

Valuation<Atom> in_components_with_odd_loops(RuleSet const& rules) {
    auto const vertex = [](Atom atom, bool odd) { return Vertex{Literal(atom, odd).code()}; };
    Table<Vertex, std::uint32_t> const components = strong_components(Graph(2 * rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids()) {
            Rule const rule = rules[id];
            if (rule.choice) continue;
            for (Atom const head : rule.head) {
                for (bool const odd : {false, true}) {
                    for (Literal const literal : rule.body)
                        put(vertex(head, odd), vertex(literal.id(), odd != literal.negated()));
                    // The atoms of a disjunction count as an odd loop, which errs on the safe side.
                    if (head == rule.head[0]) continue;
                    put(vertex(head, odd), vertex(rule.head[0], odd));
                    put(vertex(rule.head[0], odd), vertex(head, !odd));
                }
            }
        }
    }));
    Valuation<Atom> found(rules.atom_count());
    for (Atom const atom : rules.atoms())
        found.set(atom, components[vertex(atom, false)] == components[vertex(atom, true)]);
    return found;
}

}  // namespace bvasp::core
