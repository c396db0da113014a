#include "translate/loop_formula.hpp"

#include <absl/container/flat_hash_set.h>

namespace bvasp::core {
namespace {

// The disjunction's body holds, and none of its head atoms outside the sorted set does.
Term supports_set(Completion& completion, RuleId id, std::span<Atom const> set) {
    std::vector<Term> parts{completion.body(id)};
    for (Atom const other : completion.structure().rules()[id].head) {
        if (!std::ranges::binary_search(set, other)) parts.push_back(!completion.holds(other));
    }
    return completion.theory().all(parts);
}

}  // namespace

std::vector<Term> add_loop_formula(Completion& completion, std::span<Atom const> unfounded,
                                   Interpretation const& candidate) {
    Structure const& structure = completion.structure();
    Theory& theory = completion.theory();
    auto const inside = [&](Literal literal) {
        return !literal.negated() && std::ranges::binary_search(unfounded, literal.id());
    };

    std::vector<Term> supports;
    absl::flat_hash_set<RuleId> disjunctions;  // Each gives the same support to all its head atoms in the set.
    for (Atom const head : unfounded) {
        for (RuleId const id : structure.definition(head)) {
            Rule const rule = structure.rules()[id];
            if (rule.weighted && rule.body_holds(candidate)) {
                // It holds only thanks to the set. A circuit for each set would be too much, so we ask for less:
                // that some literal which is false now becomes true.
                for (Literal const literal : rule.body) {
                    if (!candidate[literal]) supports.push_back(completion.holds(literal));
                }
            } else if (!rule.weighted && std::ranges::any_of(rule.body, inside)) {
                continue;
            } else if (rule.is_disjunctive() && structure.has_head_cycle(structure.component(head))) {
                if (disjunctions.insert(id).second) supports.push_back(supports_set(completion, id, unfounded));
            } else {
                supports.push_back(completion.supports(id, head));
            }
        }
    }
    auto const certain = [&](Atom atom) { return completion.holds(atom) == Term::always(); };
    if (std::ranges::any_of(unfounded, certain)) {
        theory.require_any(supports);
        return supports;
    }
    Term const supported = theory.named(theory.any(supports));
    for (Atom const atom : unfounded) theory.require_any({!completion.holds(atom), supported});
    return supports;
}

}  // namespace bvasp::core
