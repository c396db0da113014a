// Where this departs from the paper: it treats a weight rule on a loop as a normal rule, all of whose positive
// literals must rank lower. That loses answer sets. Here the rank test is inside the sum, where a premise counts
// only if it is true and ranks lower; and the rule gives external support if the other literals reach the bound.
#include "translate/ranking.hpp"

#include <bit>

#include "translate/loop_terms.hpp"

namespace bvasp::core {
namespace {

class Ranking {
public:
    Ranking(Completion& completion, Component component)
        : completion_(completion), structure_(completion.structure()), theory_(completion.theory()) {
        auto const atoms = structure_.atoms(component);
        auto const width = static_cast<std::uint32_t>(std::bit_width(atoms.size()));
        for (Atom const atom : atoms) ranks_.push_back(theory_.rank(index(atom), width));
    }

    void add(Atom head, Strong strong) {
        std::vector<RuleId> internal_rules;
        structure_.for_internal_rules(head, [&](RuleId id, Rule const& /*rule*/) { internal_rules.push_back(id); });
        Term const internal = add_weak(head, internal_rules);
        if (strong.local) {
            for (RuleId const id : internal_rules) add_local(head, id);
        }
        if (strong.global) add_global(head, internal_rules, internal);
        if (strong.local || strong.global) theory_.require_any({completion_.holds(head), is_zero(head)});
    }

private:
    [[nodiscard]] Rule rule(RuleId id) const { return structure_.rules()[id]; }
    [[nodiscard]] Rank rank(Atom atom) const { return ranks_[structure_.position(atom)]; }
    Term is_zero(Atom atom) { return theory_.equal(rank(atom), Rank{}); }

    template <class Test>
    std::vector<Term> for_premises(Atom head, RuleId id, Test test) {
        std::vector<Term> terms;
        for (Literal const literal : rule(id).body) {
            if (structure_.is_premise(literal, head)) terms.push_back(test(literal.id()));
        }
        return terms;
    }

    // The rule applies through premises that all pass the test, and would not without them.
    template <class Test>
    Term applies_if(Atom head, RuleId id, Test test) {
        if (!rule(id).weighted) {
            std::vector<Term> terms = for_premises(head, id, test);
            terms.insert(terms.begin(), completion_.supports(id, head));
            return theory_.all(terms);
        }
        auto const counts = [&](Atom premise) { return theory_.all({completion_.holds(premise), test(premise)}); };
        return theory_.all({weight_body(completion_, id, counts), !external_support(completion_, id, head)});
    }

    // Weak ranking: a true atom has external support, and then rank 0, or else internal support from lower ranks.
    Term add_weak(Atom head, std::vector<RuleId> const& internal_rules) {
        std::vector<Term> from_outside;
        for (RuleId const id : structure_.definition(head))
            from_outside.push_back(external_support(completion_, id, head));
        std::vector<Term> from_below;
        from_below.reserve(internal_rules.size());
        for (RuleId const id : internal_rules) {
            from_below.push_back(
                applies_if(head, id, [&](Atom premise) { return theory_.less(rank(premise), rank(head)); }));
        }
        Term const any_outside = theory_.any(from_outside);
        Term const external = theory_.named(Role::external, index(head), any_outside);
        Term const internal = theory_.named(Role::internal, index(head), theory_.any(from_below));
        theory_.require_any({!completion_.holds(head), external, internal});
        theory_.require_any({!external, !internal});
        if (any_outside != Term::never()) theory_.require_any({!external, is_zero(head)});
        return internal;
    }

    // Local strong ranking: a rule that applies caps its head's rank at one above its highest premise.
    void add_local(Atom head, RuleId id) {
        auto const far_below = [&](Atom premise) { return theory_.less(rank(premise).successor(), rank(head)); };
        if (rule(id).weighted) return theory_.require(!applies_if(head, id, far_below));
        std::vector<Term> clause = for_premises(head, id, [&](Atom premise) { return !far_below(premise); });
        clause.insert(clause.begin(), !completion_.supports(id, head));
        theory_.require_any(clause);
    }

    // Global strong ranking: an atom with internal support ranks one above a premise of some rule that applies.
    void add_global(Atom head, std::vector<RuleId> const& internal_rules, Term internal) {
        std::vector<Term> clause{!internal};
        for (RuleId const id : internal_rules) {
            auto const just_below = [&](Atom premise) {
                Term const adjacent = theory_.equal(rank(head), rank(premise).successor());
                return rule(id).weighted ? theory_.all({completion_.holds(premise), adjacent}) : adjacent;
            };
            clause.push_back(
                theory_.all({completion_.supports(id, head), theory_.any(for_premises(head, id, just_below))}));
        }
        theory_.require_any(clause);
    }

    Completion& completion_;
    Structure const& structure_;
    Theory& theory_;
    std::vector<Rank> ranks_;
};

}  // namespace

void add_ranking(Completion& completion, Component component, Strong strong) {
    Ranking ranking(completion, component);
    for (Atom const head : completion.structure().atoms(component)) ranking.add(head, strong);
}

}  // namespace bvasp::core
