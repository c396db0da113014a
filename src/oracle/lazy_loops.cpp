#include "oracle/lazy_loops.hpp"

#include "translate/loop_formula.hpp"

namespace bvasp::core {

bool LazyLoops::refute(Candidate& candidate) {
    if (candidate.from_engine && !loops_.lazy()) return false;
    Structure const& structure = site_.structure();
    if (!unfounded_) unfounded_.emplace(structure, site_.tuning(), site_.context.stop);
    auto& sets = candidate.unfounded = unfounded_->find(candidate.model);
    candidate.derivation = &unfounded_->derivation();
    std::ranges::stable_sort(sets, {}, [&](auto const& set) { return structure.component(set[0]); });
    Component last = Component::none;
    for (std::vector<Atom> const& set : sets) {
        add_loop_formula(site_.translation.completion(), set, candidate.model);
        if (std::exchange(last, structure.component(set[0])) != structure.component(set[0])) loops_.note_round(last);
    }
    if (candidate.from_engine && !sets.empty()) site_.engine.stay_near_model();
    return !sets.empty();
}

}  // namespace bvasp::core
