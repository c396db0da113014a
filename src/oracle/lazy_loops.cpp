#include "oracle/lazy_loops.hpp"

#include "translate/loop_formula.hpp"

namespace bvasp::core {

bool LazyLoops::refute(Interpretation const& candidate) {
    if (!tests_) return false;
    Structure const& structure = site_.structure();
    auto const depth = [&](Literal literal) { return site_.engine.level(site_.translation.holds(literal)); };
    auto sets =
        loops_ != nullptr ? unfounded_.find(candidate, depth) : unfounded_.find_on_head_cycles(candidate, depth);
    std::ranges::stable_sort(sets, {}, [&](auto const& set) { return structure.component(set[0]); });
    std::vector<Term> supports;
    Component last = Component::none;
    for (std::vector<Atom> const& set : sets) {
        std::ranges::copy(add_loop_formula(site_.translation.completion(), set, candidate),
                          std::back_inserter(supports));
        Component const component = structure.component(set[0]);
        if (std::exchange(last, component) != component && loops_ != nullptr) loops_->note_round(component);
    }
    if (sets.empty()) return false;
    site_.engine.stay_near_model();
    // Candidates that start at the wrong end, such as small sets where a maximal one is wanted, improve only slowly.
    if (++rounds_ == next_inversion_) {
        site_.engine.invert_phases();
        next_inversion_ *= site_.tuning().inversion_growth;
    }
    // A candidate with many of these supports also escapes the sets that are like this one.
    site_.engine.favor(supports);
    return true;
}

}  // namespace bvasp::core
