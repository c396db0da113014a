#include "rewrite/supported.hpp"

#include "rewrite/lower.hpp"

namespace bvasp::core {

RuleSet with_double_negation(RuleSet const& rules) {
    RuleSet result(rules.atom_count());
    result.reserve_like(rules);
    Table<Atom, Atom> complements(rules.atom_count());
    auto const complement_of = [&](Atom atom) {
        if (complements[atom] == Atom{}) {
            complements[atom] = result.add_atom();
            result.add_normal(complements[atom], {!Literal(atom)});
        }
        return Literal(complements[atom]);
    };
    Draft draft;
    for (RuleId const id : rules.ids()) {
        draft.assign(rules[id]);
        if (!draft.weighted && !drop_self_support(draft)) continue;
        for (Literal& literal : draft.body) {
            if (!literal.negated() && !draft.head.empty()) literal = !complement_of(literal.id());
        }
        result.add(draft.view());
    }
    return result;
}

}  // namespace bvasp::core
