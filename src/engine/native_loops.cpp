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

}  // namespace

bool only_forbids_cycles(Completion const& completion, Component component) {
    Structure const& structure = completion.structure();
    if (completion.tuning().acyclicity == 0 || structure.has_head_cycle(component)) return false;
    auto const atoms = structure.atoms(component);
    auto const has_one_way = [&](Atom atom) {
        int ways = 0;
        structure.for_internal_rules(atom, [&](RuleId /*id*/, Rule const& rule) { ways += rule.weighted ? 2 : 1; });
        return ways == 1;
    };
    return std::ranges::all_of(atoms, has_one_way) &&
           std::ranges::any_of(atoms, [&](Atom atom) { return completion.holds(atom) == Term::always(); });
}

void NativeLoops::add_acyclicity(Component component) {
    std::vector<Lit> active;
    for (Atom const atom : structure_.atoms(component)) {
        Term const supported = completion_.any_support(atom, true);
        active.push_back(blaster_.exact(completion_.theory().all({completion_.holds(atom), !supported})));
    }
    std::vector<std::pair<Vertex, Vertex>> arcs;
    structure_.for_premises(component, [&](Atom head, Atom premise) {
        arcs.emplace_back(Vertex{structure_.position(head)}, Vertex{structure_.position(premise)});
    });
    core_.reset();
    if (acyclicity_ == nullptr) acyclicity_ = &core_.add_propagator<Acyclicity>();
    acyclicity_->add(active, arcs);
}

// Fills in all but the literals of the bodies, and appends the terms of those.
void NativeLoops::lay_out(Component component, std::vector<Term>& bodies, Stop const& stop) {
    LoopGraph& graph = sources_->graph();
    std::vector<Weight> weights;
    auto const first = static_cast<std::uint32_t>(graph.heads.size());
    for (Atom const atom : structure_.atoms(component)) {
        stop.check();
        Head const head = graph.heads.append(blaster_.exact(completion_.holds(atom)));
        for (RuleId const id : structure_.definition(atom)) {
            Rule const rule = structure_.rules()[id];
            bool const weighted = rule.weighted && structure_.is_internal(rule, atom);
            if (weighted) {
                weights.assign(1, rule.lower);
                weights.insert(weights.end(), rule.weights.begin(), rule.weights.end());
                graph.weights.push_back(weights);
            }
            bodies.push_back(derives(completion_, id, atom));
            graph.supports.push_back({head, Lit(), static_cast<std::uint32_t>(graph.all_parts.size()),
                                      weighted ? static_cast<std::uint32_t>(graph.weights.size()) : 0});
            for (Literal const literal : rule.body) {
                bool const premise = structure_.is_premise(literal, atom);
                if (!premise && !weighted) continue;
                graph.all_parts.push_back(
                    {blaster_.exact(completion_.holds(literal)),
                     premise ? Head{first + structure_.position(literal.id())} : LoopGraph::no_head});
            }
        }
    }
}

void NativeLoops::add_support_clauses(Component component) {
    Theory::Lock const lock = completion_.theory().lock();
    std::vector<Lit> support;
    for (Atom const atom : structure_.atoms(component)) {
        if (!completion_.omits_support(atom)) continue;
        Lit const head = blaster_.exact(completion_.holds(atom));
        support.assign(1, !head);
        for (RuleId const id : structure_.definition(atom)) {
            support.push_back(blaster_.exact(derives(completion_, id, atom)));
            if (structure_.rules()[id].is_definite()) core_.add({!support.back(), head});
        }
        core_.add(support);
    }
}

void NativeLoops::catch_up(Stop const& stop) {
    auto const fresh = structure_.components(std::exchange(components_, structure_.component_count()));
    std::vector<Term> bodies;
    for (Component const component : fresh) {
        Theory::Lock const lock = completion_.theory().lock();  // Once, and not for each rule.
        if (only_forbids_cycles(completion_, component)) {
            add_acyclicity(component);
            continue;
        }
        if (sources_ == nullptr) sources_ = &core_.add_propagator<SourcePointers>();
        lay_out(component, bodies, stop);
    }
    blaster_.define_exactly(bodies, stop);
    for (Component const component : fresh) add_support_clauses(component);
    if (bodies.empty()) return;
    auto const supports = std::span(sources_->graph().supports).last(bodies.size());
    for (std::size_t i = 0; i < bodies.size(); ++i) supports[i].body = blaster_.exact(bodies[i]);
    core_.reset();
    sources_->catch_up();
}

}  // namespace bvasp::core
