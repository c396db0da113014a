#include "search/minimality.hpp"

namespace bvasp::core {

Minimality::Minimality(Structure const& structure, Component component, Tuning tuning, Stop const& stop)
    : structure_(structure), component_(component), tuning_(std::move(tuning)) {
    tuning_.sat.clear();
    auto const atoms = structure.atoms(component);
    std::vector<Term> dropped;
    std::vector<RuleId> rules;
    for (Atom const atom : atoms) {
        Term const kept = kept_.emplace_back(theory_.fresh_symbol());
        theory_.require_any({!kept, given(Literal(atom))});
        dropped.push_back(theory_.all({!kept, given(Literal(atom))}));
        std::ranges::copy(structure.definition(atom), std::back_inserter(rules));
    }
    theory_.require_any(dropped);
    std::ranges::sort(rules);
    rules.erase(std::unique(rules.begin(), rules.end()), rules.end());
    for (RuleId const id : rules) add_rule(structure.rules()[id]);
    solver_.emplace(theory_, tuning_, stop);
}

Term Minimality::given(Literal literal) {
    auto const [entry, is_new] = given_.try_emplace(literal.id());
    if (is_new) entry->second = inputs_.emplace_back(literal.id(), theory_.fresh_symbol()).second;
    return entry->second ^ literal.negated();
}

// In the reduct, negation is judged by the candidate, and so is everything outside the component.
Term Minimality::reduct_value(Literal literal) {
    bool const may_drop = !literal.negated() && structure_.component(literal.id()) == component_;
    return may_drop ? kept_[structure_.position(literal.id())] : given(literal);
}

void Minimality::add_rule(Rule const& rule) {
    std::vector<Term> clause;
    std::vector<Addend> addends;
    for (std::uint32_t i = 0; i < rule.body.size(); ++i) {
        if (rule.weighted) {
            addends.push_back({reduct_value(rule.body[i]), i, rule.weights[i]});
        } else {
            clause.push_back(!reduct_value(rule.body[i]));
        }
    }
    if (rule.weighted) clause.push_back(!theory_.at_least(theory_.sum(std::move(addends)), rule.lower));
    for (Atom const head : rule.head) {
        clause.push_back(reduct_value(Literal(head)));
        if (!rule.choice) continue;
        clause.push_back(!given(Literal(head)));
        if (structure_.component(head) == component_) theory_.require_any(clause);
        clause.resize(clause.size() - 2);
    }
    if (!rule.choice) theory_.require_any(clause);
}

std::vector<Atom> Minimality::unfounded_set(Interpretation const& candidate) {
    assumptions_.clear();
    for (auto const& [atom, term] : inputs_) assumptions_.push_back(term ^ !candidate[atom]);
    Verdict const verdict = solver_->solve(assumptions_, SatSolver::unlimited);
    if (verdict == Verdict::unknown) throw Interrupted();
    std::vector<Atom> dropped;
    if (verdict == Verdict::unsatisfiable) return dropped;
    for (Atom const atom : structure_.atoms(component_)) {
        if (candidate[atom] && !solver_->value(kept_[structure_.position(atom)].id())) dropped.push_back(atom);
    }
    return dropped;
}

}  // namespace bvasp::core
