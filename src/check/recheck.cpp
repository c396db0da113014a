#include "check/recheck.hpp"

#include "base/difference.hpp"

namespace bvasp::core {

void Recheck::catch_up() {
    RuleSet const& rules = program_.rules;
    Extent const since = std::exchange(indexed_, rules.extent());
    visits_.resize(rules.size());
    in_head_.append(rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            for (Atom const head : rules[id].head) put(head, id);
        }
    });
    in_body_.append(rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            for (Literal const literal : rules[id].body) put(literal.id(), id);
        }
    });
    // An old atom with a new premise may put any atom on a loop.
    bool reaches_back = false;
    for (RuleId const id : rules.ids(since)) {
        auto const is_old = [&](Atom head) { return index(head) < since.atoms; };
        reaches_back = reaches_back || (std::ranges::any_of(rules[id].head, is_old) &&
                                        !std::ranges::all_of(rules[id].body, &Literal::negated));
    }
    peel(reaches_back ? Extent{} : since);
}

// An atom is grounded once the positive body atoms of all its rules are, as far as they are new.
void Recheck::peel(Extent since) {
    RuleSet const& rules = program_.rules;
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
    grounded_.grow(rules.atom_count());
    for (Atom const atom : rules.atoms(since)) {
        grounded_.set(atom, false);
        for (RuleId const id : in_head_[atom])
            open_rules[place(atom)] += open_premises[index(id) - since.rules] > 0 ? 1 : 0;
        if (open_rules[place(atom)] == 0) ready.push_back(atom);
    }
    while (!ready.empty()) {
        Atom const atom = ready.back();
        ready.pop_back();
        grounded_.set(atom);
        for (RuleId const id : uses[place(atom)]) {
            if (--open_premises[index(id) - since.rules] > 0) continue;
            for (Atom const head : rules[id].head) {
                if (--open_rules[place(head)] == 0) ready.push_back(head);
            }
        }
    }
}

bool Recheck::confirms(Interpretation const& model, Interpretation const& known, std::size_t known_rules,
                       std::size_t effort) {
    if (indexed_ != program_.rules.extent()) catch_up();
    if (++visit_ == 0) visits_.assign(visits_.size(), visit_++);
    effort_left_ = static_cast<std::int64_t>(effort);
    auto const confirmed = [&](RuleId id) {
        return std::exchange(visits_[id], visit_) == visit_ || confirms_rule(id, model);
    };
    bool sure = true;
    for (RuleId const id : IdRange<RuleId>(known_rules, program_.rules.size())) sure = sure && confirmed(id);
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
