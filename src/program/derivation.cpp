#include "program/derivation.hpp"

namespace bvasp::core {

Derivation::Derivation(Structure const& structure) : structure_(structure) {
    if (structure.tight()) return;
    for (Component const component : structure.components()) {
        for (Atom const head : structure.atoms(component)) {
            for (RuleId const rule : structure.definition(head)) supports_.push_back({rule, head, 0});
        }
    }
    uses_ = {structure.rules().atom_count(), [&](auto put) {
                 for (std::uint32_t at = 0; at < supports_.size(); ++at) {
                     Rule const rule = structure.rules()[supports_[at].rule];
                     for (std::size_t i = 0; i < rule.body.size(); ++i) {
                         if (structure.is_premise(rule.body[i], supports_[at].head)) {
                             put(rule.body[i].id(), {at, rule.weight(i)});
                         }
                     }
                 }
             }};
}

void Derivation::spread() {
    while (!queue_.empty()) {
        Atom const atom = queue_.back();
        queue_.pop_back();
        for (auto const [at, weight] : uses_[atom]) {
            Support& support = supports_[at];
            support.missing -= weight;
            if (support.missing <= 0 && !derived_[support.head]) derive(support.head);
        }
    }
}

}  // namespace bvasp::core
