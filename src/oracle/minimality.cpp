#include "oracle/minimality.hpp"

#include "engine/sat_engine.hpp"

namespace bvasp::core {

Minimality::Minimality(Completion const& completion, Component component, Stop const& stop)
    : completion_(completion),
      structure_(completion.structure()),
      component_(component),
      tuning_(completion.tuning()),
      stop_(stop) {
    // CaDiCaL would restore the variables that it has eliminated for the next assumptions, and eliminate them again.
    tuning_.sat = {{"elim", 0}};
    std::vector<Term> dropped;
    std::vector<RuleId> rules;
    for (Atom const atom : structure_.atoms(component)) {
        // In a saturation encoding, nearly all atoms are true for certain.
        Term const holds = completion.holds(atom);
        Term const given = given_.emplace_back(holds.constant() ? holds : theory_.fresh_symbol());
        Term const kept = kept_.emplace_back(theory_.fresh_symbol());
        theory_.require_any({!kept, given});
        dropped.push_back(theory_.all({!kept, given}));
        std::ranges::copy(structure_.definition(atom), std::back_inserter(rules));
    }
    theory_.require_any(dropped);
    std::ranges::sort(rules);
    rules.erase(std::unique(rules.begin(), rules.end()), rules.end());
    for (RuleId const id : rules) add_rule(structure_.rules()[id]);
    direct_ = std::make_unique<DirectEngine>(theory_, tuning_, stop);
    solver_ = direct_.get();
}

// Most tests are easy, and the direct engine keeps the assumptions that two calls share. In a hard one, the two engines
// take ever longer turns.
Verdict Minimality::decide(std::span<Term const> facts) {
    for (std::int64_t conflicts = tuning_.easy_test;; conflicts += conflicts / 2 + 1) {
        Verdict const verdict = solver_->solve(facts, {conflicts});
        if (verdict != Verdict::unknown) return verdict;
        stop_.check();
        if (!sat_) sat_ = std::make_unique<SatEngine>(theory_, tuning_, stop_);
        solver_ = solver_ == sat_.get() ? direct_.get() : sat_.get();
    }
}

// A literal and its negation have separate symbols, so that both can be pretended at once.
Term Minimality::enabling(Literal literal) {
    if (Term const holds = completion_.holds(literal); holds.constant()) return holds;
    auto const [entry, is_new] = enabling_.try_emplace(literal.code());
    if (is_new) entry->second = inputs_.emplace_back(literal, theory_.fresh_symbol()).second;
    return entry->second;
}

// In the reduct, negation is judged by the candidate, and so is everything outside the component.
Term Minimality::body_value(Literal literal) {
    return !literal.negated() && inside(literal.id()) ? kept_[structure_.position(literal.id())] : enabling(literal);
}

void Minimality::add_rule(Rule const& rule) {
    std::vector<Term> clause;
    std::vector<Addend> addends;
    for (std::uint32_t i = 0; i < rule.body.size(); ++i) {
        if (rule.weighted) {
            addends.push_back({body_value(rule.body[i]), i, rule.weights[i]});
        } else {
            clause.push_back(!body_value(rule.body[i]));
        }
    }
    if (rule.weighted) clause.push_back(!theory_.at_least(theory_.sum(std::move(addends)), rule.lower));
    for (Atom const head : rule.head) {
        if (!rule.choice) clause.push_back(inside(head) ? kept_[structure_.position(head)] : !enabling(!Literal(head)));
        if (!rule.choice || !inside(head)) continue;
        clause.insert(clause.end(), {!given_[structure_.position(head)], kept_[structure_.position(head)]});
        theory_.require_any(clause);
        clause.resize(clause.size() - 2);
    }
    if (!rule.choice) theory_.require_any(clause);
}

std::vector<Atom> Minimality::unfounded_set(Interpretation const& candidate, Depth const& depth) {
    std::vector<Term> facts;
    for (Atom const atom : structure_.atoms(component_)) {
        if (Term const given = given_[structure_.position(atom)]; !given.constant())
            facts.push_back(given ^ !candidate[atom]);
    }
    std::vector<std::tuple<std::uint32_t, Literal, Term>> failing;
    for (auto const& [literal, term] : inputs_) {
        if (candidate[literal]) {
            facts.push_back(term);
        } else {
            failing.emplace_back(depth(literal), literal, term);
        }
    }
    bool const tries = tuning_.generalise != 0 && --tests_to_wait_ < 0;
    if (tries) {
        std::ranges::sort(failing, std::greater());
        std::vector<Term> pretended;
        pretended.reserve(failing.size());
        for (auto const& entry : failing) pretended.push_back(std::get<Term>(entry));
        if (generalise(facts, pretended)) {
            failures_ = 0;
            return dropped(candidate);
        }
        // While it finds nothing, it is tried ever more rarely.
        ++failures_;
        tests_to_wait_ = failures_ * failures_ / 4;
    }
    return decide(facts) == Verdict::unsatisfiable ? std::vector<Atom>() : dropped(candidate);
}

std::vector<Atom> Minimality::dropped(Interpretation const& candidate) const {
    std::vector<Atom> atoms;
    for (Atom const atom : structure_.atoms(component_)) {
        if (candidate[atom] && !solver_->value(kept_[structure_.position(atom)].id())) atoms.push_back(atom);
    }
    return atoms;
}

// Looks for a part under fewer and fewer of the pretended terms. Returns whether it found one.
bool Minimality::generalise(std::vector<Term> facts, std::span<Term const> pretended) {
    double const ambition = 1 / static_cast<double>(tuning_.generalise_tests);
    std::size_t const known = facts.size();
    facts.insert(facts.end(), pretended.begin(), pretended.end());
    auto const all = static_cast<double>(pretended.size());
    double count = std::min(all, pretended_share_ * all + ambition);
    for (double step = std::max(1.0, all / 50); count >= 1; count -= std::exchange(step, 2 * step)) {
        facts.resize(known + static_cast<std::size_t>(count));
        if (direct_->solve(facts, {tuning_.generalise_conflicts}) != Verdict::satisfiable) continue;
        pretended_share_ = count / all;
        solver_ = direct_.get();
        return true;
    }
    return false;
}

}  // namespace bvasp::core
