#include "check/recheck.hpp"

#include "base/difference.hpp"

namespace bvasp::core {

Recheck::Recheck(Program const& program) : program_(program), visits_(program.rules.size()) {
    RuleSet const& rules = program.rules;
    in_head_ = {rules.atom_count(), [&](auto put) {
                    for (RuleId const id : rules.ids()) {
                        for (Atom const head : rules[id].head) put(head, id);
                    }
                }};
    in_body_ = {rules.atom_count(), [&](auto put) {
                    for (RuleId const id : rules.ids()) {
                        for (Literal const literal : rules[id].body) put(literal.id(), id);
                    }
                }};
    peel();
}

// An atom is grounded once the positive body atoms of all its rules are.
void Recheck::peel() {
    RuleSet const& rules = program_.rules;
    Lists<Atom, RuleId> const uses(rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids()) {
            for (Literal const literal : rules[id].body) {
                if (!literal.negated()) put(literal.id(), id);
            }
        }
    });
    Table<RuleId, std::size_t> open_premises(rules.size());
    Table<Atom, std::size_t> open_rules(rules.atom_count());
    for (Atom const atom : rules.atoms()) {
        for (RuleId const id : uses[atom]) ++open_premises[id];
    }
    std::vector<Atom> ready;
    for (Atom const atom : rules.atoms()) {
        for (RuleId const id : in_head_[atom]) open_rules[atom] += open_premises[id] > 0 ? 1 : 0;
        if (open_rules[atom] == 0) ready.push_back(atom);
    }
    grounded_.reset(rules.atom_count());
    while (!ready.empty()) {
        Atom const atom = ready.back();
        ready.pop_back();
        grounded_.set(atom);
        for (RuleId const id : uses[atom]) {
            if (--open_premises[id] > 0) continue;
            for (Atom const head : rules[id].head) {
                if (--open_rules[head] == 0) ready.push_back(head);
            }
        }
    }
}

bool Recheck::confirms(Interpretation const& model, Interpretation const& known, std::size_t effort) {
    if (++visit_ == 0) visits_.assign(visits_.size(), visit_++);
    effort_left_ = static_cast<std::int64_t>(effort);
    auto const confirmed = [&](RuleId id) {
        return std::exchange(visits_[id], visit_) == visit_ || confirms_rule(id, model);
    };
    bool sure = true;
    for_each_difference(model, known, [&](Atom atom) {
        sure = sure && (!model[atom] || is_supported(atom, model)) && std::ranges::all_of(in_head_[atom], confirmed) &&
               std::ranges::all_of(in_body_[atom], confirmed);
    });
    return sure;
}

bool Recheck::confirms_rule(RuleId id, Interpretation const& model) {
    Rule const rule = program_.rules[id];
    effort_left_ -= std::ssize(rule.head) + std::ssize(rule.body);
    bool satisfied = rule.choice || !rule.body_holds(model);
    for (Atom const head : rule.head) {
        if (!model[head]) continue;
        if (!is_supported(head, model)) return false;
        satisfied = true;
    }
    return satisfied && effort_left_ >= 0;
}

bool Recheck::is_supported(Atom atom, Interpretation const& model) {
    if (!grounded_[atom]) return false;
    for (RuleId const id : in_head_[atom]) {
        Rule const rule = program_.rules[id];
        effort_left_ -= 1 + std::ssize(rule.body) + (rule.choice ? 0 : std::ssize(rule.head));
        if (effort_left_ < 0) return false;
        auto const rival = [&](Atom other) { return other != atom && model[other]; };
        if (rule.body_holds(model) && (rule.choice || std::ranges::none_of(rule.head, rival))) return true;
    }
    auto const external = program_.externals.find(atom);
    return external != program_.externals.end() && external->second <= External::assigned_true;
}

}  // namespace bvasp::core
