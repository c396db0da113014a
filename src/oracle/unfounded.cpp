#include "oracle/unfounded.hpp"

#include "base/graph.hpp"
#include "oracle/minimality.hpp"

namespace bvasp::core {

UnfoundedSets::UnfoundedSets(Completion const& completion, Stop const& stop)
    : completion_(completion), structure_(completion.structure()), stop_(stop) {}

UnfoundedSets::~UnfoundedSets() = default;

// The linear test is exact without head cycles. With them it lets a disjunction derive all its true head atoms,
// so what it finds is unfounded, but only a second solver can tell that there is nothing else.
std::vector<std::vector<Atom>> UnfoundedSets::find(Interpretation const& candidate, Depth const& depth) {
    if (!derivation_ || extent_ != structure_.rules().extent()) derivation_.emplace(structure_);
    extent_ = structure_.rules().extent();
    auto const& derived =
        derivation_->run([&](Literal literal) { return candidate[literal]; },
                         [&](Atom other, Atom head) {
                             return candidate[other] && structure_.component(other) != structure_.component(head);
                         });
    std::vector<Atom> underived;
    for (Component const component : structure_.components()) {
        for (Atom const atom : structure_.atoms(component)) {
            if (candidate[atom] && !derived[atom]) underived.push_back(atom);
        }
    }
    return underived.empty() ? find_on_head_cycles(candidate, depth) : split(underived, candidate);
}

std::vector<std::vector<Atom>> UnfoundedSets::find_on_head_cycles(Interpretation const& candidate, Depth const& depth) {
    testers_.resize(structure_.component_count() + 1);
    std::vector<std::vector<Atom>> sets;
    for (Component const component : structure_.components()) {
        if (!structure_.has_head_cycle(component)) continue;
        if (!testers_[component]) testers_[component] = std::make_unique<Minimality>(completion_, component, stop_);
        std::int64_t const before = testers_[component]->work();
        std::vector<Atom> unfounded = testers_[component]->unfounded_set(candidate, depth);
        work_ += testers_[component]->work() - before;
        if (!unfounded.empty()) sets.push_back(std::move(unfounded));
    }
    return sets;
}

// The loops that depend on no other underived atom are unfounded by themselves, and give the shortest formulas.
std::vector<std::vector<Atom>> UnfoundedSets::split(std::vector<Atom> const& underived,
                                                    Interpretation const& candidate) {
    places_.resize(structure_.rules().atom_count());
    for (std::uint32_t i = 0; i < underived.size(); ++i) places_[underived[i]] = i + 1;
    Graph const needs(underived.size(), [&](auto put) {
        for (Atom const head : underived) {
            for (RuleId const id : structure_.definition(head)) {
                Rule const rule = structure_.rules()[id];
                if (!rule.body_holds(candidate)) continue;
                for (Literal const literal : rule.body) {
                    if (!structure_.is_premise(literal, head) || places_[literal.id()] == 0) continue;
                    put(Vertex{places_[head] - 1}, Vertex{places_[literal.id()] - 1});
                }
            }
        }
    });
    for (Atom const atom : underived) places_[atom] = 0;

    auto const loop_of = strong_components(needs);
    std::vector<std::vector<Atom>> loops(std::ranges::max(loop_of) + 1);
    std::vector<bool> dependent(loops.size());
    for (Vertex const vertex : IdRange<Vertex>(0, underived.size())) {
        for (Vertex const needed : needs[vertex]) {
            if (loop_of[needed] != loop_of[vertex]) dependent[loop_of[vertex]] = true;
        }
    }
    for (Vertex const vertex : IdRange<Vertex>(0, underived.size())) {
        if (!dependent[loop_of[vertex]]) loops[loop_of[vertex]].push_back(underived[index(vertex)]);
    }
    std::erase_if(loops, [](auto const& loop) { return loop.empty(); });
    return loops;
}

}  // namespace bvasp::core
