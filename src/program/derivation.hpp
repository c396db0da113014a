// Which atoms on loops have a derivation that does not go in a circle.
#pragma once

#include <limits>

#include "program/structure.hpp"

namespace bvasp::core {

/// Computes least fixpoints within the components, in time linear in their rules. Literals outside the head's
/// component are taken as given. The simplifier asks it about partial knowledge, and the search about candidates.
class Derivation {
public:
    explicit Derivation(Structure const& structure);

    /// The atoms on loops that can be derived from the literals for which `holds(literal)`. Only atoms that hold
    /// are derived, and a disjunction derives a head atom only if no other one `blocks(other, head)`.
    template <class Holds, class Blocks>
    Valuation<Atom> const& run(Holds holds, Blocks blocks) {
        derived_.reset(structure_.rules().atom_count());
        queue_.clear();
        for (Support& support : supports_) {
            support.missing = out_of_reach;
            if (derived_[support.head] || !holds(Literal(support.head))) continue;
            Rule const rule = structure_.rules()[support.rule];
            auto const in_the_way = [&](Atom other) { return other != support.head && blocks(other, support.head); };
            if (rule.is_disjunctive() && std::ranges::any_of(rule.head, in_the_way)) continue;
            support.missing = rule.bound();
            for (std::size_t i = 0; i < rule.body.size(); ++i) {
                if (holds(rule.body[i]) && !structure_.is_premise(rule.body[i], support.head)) {
                    support.missing -= rule.weight(i);
                }
            }
            if (support.missing <= 0) derive(support.head);
        }
        spread();
        return derived_;
    }

private:
    /// A rule with one of its head atoms, which is on a loop.
    struct Support {
        RuleId rule;
        Atom head;
        Weight missing;
    };

    static constexpr Weight out_of_reach = std::numeric_limits<Weight>::max();

    void derive(Atom atom) {
        derived_.set(atom);
        queue_.push_back(atom);
    }
    void spread();

    Structure const& structure_;
    std::vector<Support> supports_;
    Lists<Atom, Weighted<std::uint32_t>> uses_;  // The places of the supports in which the atom is a premise.
    Valuation<Atom> derived_;
    std::vector<Atom> queue_;
};

}  // namespace bvasp::core
