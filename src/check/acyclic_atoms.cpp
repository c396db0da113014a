#include "check/acyclic_atoms.hpp"

namespace bvasp::core {
namespace {

// An old atom with a new premise may put any atom on a loop.
bool reaches_back(RuleSet const& rules, Extent since) {
    auto const is_old = [&](Atom head) { return index(head) < since.atoms; };
    for (RuleId const id : rules.ids(since)) {
        if (std::ranges::any_of(rules[id].head, is_old) && !std::ranges::all_of(rules[id].body, &Literal::negated))
            return true;
    }
    return false;
}

}  // namespace

// An atom is marked once the positive body atoms of all its rules are. Those of earlier steps count as marked, since no
// loop can lead back to them.
void mark_acyclic_atoms(RuleSet const& rules, GrowingLists<Atom, RuleId> const& in_head, Extent since,
                        Valuation<Atom>& acyclic) {
    if (reaches_back(rules, since)) since = {};
    auto const place = [&](Atom atom) { return Atom{index(atom) - static_cast<std::uint32_t>(since.atoms)}; };
    auto const is_new = [&](Atom atom) { return index(atom) >= since.atoms; };
    std::vector<std::size_t> open_premises(rules.size() - since.rules);
    Table<Atom, std::size_t> open_rules(rules.atom_count() - since.atoms);
    Lists<Atom, RuleId> const uses(open_rules.size(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            for (Literal const literal : rules[id].body) {
                if (!literal.negated() && is_new(literal.id())) put(place(literal.id()), id);
            }
        }
    });
    for (Atom const atom : rules.atoms(since)) {
        for (RuleId const id : uses[place(atom)]) ++open_premises[index(id) - since.rules];
    }
    std::vector<Atom> ready;
    acyclic.grow(rules.atom_count());
    for (Atom const atom : rules.atoms(since)) {
        acyclic.set(atom, false);
        for (RuleId const id : in_head[atom])
            open_rules[place(atom)] += open_premises[index(id) - since.rules] > 0 ? 1 : 0;
        if (open_rules[place(atom)] == 0) ready.push_back(atom);
    }
    while (!ready.empty()) {
        Atom const atom = ready.back();
        ready.pop_back();
        acyclic.set(atom);
        for (RuleId const id : uses[place(atom)]) {
            if (--open_premises[index(id) - since.rules] > 0) continue;
            for (Atom const head : rules[id].head) {
                if (--open_rules[place(head)] == 0) ready.push_back(head);
            }
        }
    }
}

}  // namespace bvasp::core
