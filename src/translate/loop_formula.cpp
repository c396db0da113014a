#include "translate/loop_formula.hpp"

#include <absl/container/flat_hash_set.h>

namespace bvasp::core {
namespace {

constexpr std::size_t atoms_cleared_per_search = 1000;  // In the time of the binary searches for one atom's rules.

// The disjunction's body holds, and none of its head atoms outside the sorted set does.
Term supports_set(Completion& completion, RuleId id, std::span<Atom const> set) {
    std::vector<Term> parts{completion.body(id)};
    for (Atom const other : completion.structure().rules()[id].head) {
        if (!std::ranges::binary_search(set, other)) parts.push_back(!completion.holds(other));
    }
    return completion.theory().all(parts);
}

class SetMembers {
public:
    /// The set is sorted. A large one gets a table: those of a saturation encoding have most of the program's atoms.
    SetMembers(Structure const& structure, std::span<Atom const> set) : structure_(structure), set_(set) {
        if (set.size() * atoms_cleared_per_search <= structure.rules().atom_count()) return;
        table_.grow(structure.rules().atom_count());
        for (Atom const atom : set) table_.set(atom);
    }

    /// Whether a body literal of a rule for `head` is in the set, or is a false atom whose rules all need the set.
    /// Such an atom could be added to it, and so gives no support from outside either. Grounders make them for
    /// conditional literals.
    [[nodiscard]] bool are_needed_for(Literal literal, Atom head, Interpretation const& candidate) const {
        if (contain(literal)) return true;
        if (candidate[literal] || !structure_.is_premise(literal, head)) return false;
        return std::ranges::all_of(structure_.definition(literal.id()), [&](RuleId id) {
            Rule const rule = structure_.rules()[id];
            return !rule.weighted && std::ranges::any_of(rule.body, [&](Literal one) { return contain(one); });
        });
    }

private:
    [[nodiscard]] bool contain(Literal literal) const {
        return !literal.negated() &&
               (table_.size() > 0 ? table_[literal.id()] : std::ranges::binary_search(set_, literal.id()));
    }

    Structure const& structure_;
    std::span<Atom const> set_;
    Valuation<Atom> table_;
};

}  // namespace

std::vector<Term> add_loop_formula(Completion& completion, std::span<Atom const> unfounded,
                                   Interpretation const& candidate) {
    Structure const& structure = completion.structure();
    Theory& theory = completion.theory();
    SetMembers const members(structure, unfounded);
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
            } else if (!rule.weighted && std::ranges::any_of(rule.body, [&](Literal one) {
                           return members.are_needed_for(one, head, candidate);
                       })) {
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
