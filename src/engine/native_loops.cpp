#include "engine/native_loops.hpp"

namespace bvasp::core {
namespace {

using Head = LoopGraph::Head;

Term derives(Completion& completion, RuleId id, Atom head) {
    Structure const& structure = completion.structure();
    Rule const rule = structure.rules()[id];
    Component const component = structure.component(head);
    if (!rule.is_disjunctive() || !structure.has_head_cycle(component)) return completion.supports(id, head);
    std::vector<Term> parts{completion.body(id)};
    for (Atom const other : rule.head) {
        if (structure.component(other) != component) parts.push_back(!completion.holds(other));
    }
    return completion.theory().all(parts);
}

// Fills in all but the literals of the bodies, and returns the terms of those.
std::vector<Term> lay_out(Completion& completion, Blaster& blaster, LoopGraph& graph, Stop const& stop) {
    Structure const& structure = completion.structure();
    std::vector<Term> bodies;
    std::vector<Weight> weights;
    for (Component const component : structure.components()) {
        auto const first = static_cast<std::uint32_t>(graph.heads.size());
        for (Atom const atom : structure.atoms(component)) {
            stop.check();
            Head const head = graph.heads.append(blaster.exact(completion.holds(atom)));
            for (RuleId const id : structure.definition(atom)) {
                Rule const rule = structure.rules()[id];
                bool const weighted = rule.weighted && structure.is_internal(rule, atom);
                if (weighted) {
                    weights.assign(1, rule.lower);
                    weights.insert(weights.end(), rule.weights.begin(), rule.weights.end());
                    graph.weights.push_back(weights);
                }
                bodies.push_back(derives(completion, id, atom));
                graph.supports.push_back({head, Lit(), static_cast<std::uint32_t>(graph.all_parts.size()),
                                          weighted ? static_cast<std::uint32_t>(graph.weights.size()) : 0});
                for (Literal const literal : rule.body) {
                    bool const premise = structure.is_premise(literal, atom);
                    if (!premise && !weighted) continue;
                    graph.all_parts.push_back(
                        {blaster.exact(completion.holds(literal)),
                         premise ? Head{first + structure.position(literal.id())} : LoopGraph::no_head});
                }
            }
        }
    }
    return bodies;
}

}  // namespace

LoopGraph describe_loops(Completion& completion, Blaster& blaster, ClauseSink& sink, Stop const& stop) {
    Structure const& structure = completion.structure();
    LoopGraph graph;
    std::vector<Term> const bodies = lay_out(completion, blaster, graph, stop);
    blaster.define_exactly(bodies, stop);
    std::uint32_t next = 0;
    std::vector<Lit> support;
    for (Component const component : structure.components()) {
        for (Atom const atom : structure.atoms(component)) {
            Lit const head = blaster.exact(completion.holds(atom));
            support.assign(1, !head);
            for (RuleId const id : structure.definition(atom)) {
                Lit const body = graph.supports[LoopGraph::SupportId{next}].body = blaster.exact(bodies[next]);
                ++next;
                support.push_back(body);
                if (structure.rules()[id].is_definite() && completion.omits_support(atom)) sink.add({!body, head});
            }
            if (completion.omits_support(atom)) sink.add(support);
        }
    }
    return graph;
}

}  // namespace bvasp::core
