#include "check/recheck.hpp"

#include "base/difference.hpp"
#include "check/acyclic_atoms.hpp"

namespace bvasp::core {

void Recheck::catch_up() {
    RuleSet const& rules = program_.rules;
    Extent const since = std::exchange(indexed_, rules.extent());
    auto const list_bodies = [&](bool weighted, auto put) {
        for (RuleId const id : rules.ids(since)) {
            Rule const rule = rules[id];
            for (std::size_t i = 0; rule.weighted == weighted && i < rule.body.size(); ++i)
                put(rule.body[i].id(), Weighted<Occurrence>{Occurrence(id, rule.body[i].negated()), rule.weight(i)});
        }
    };
    in_sum_.append(rules.atom_count(), [&](auto put) { list_bodies(true, put); });
    in_body_.append(rules.atom_count(),
                    [&](auto put) { list_bodies(false, [&](Atom atom, auto entry) { put(atom, entry.item); }); });
    in_head_.append(rules.atom_count(), [&](auto put) {
        for (RuleId const id : rules.ids(since)) {
            for (Atom const head : rules[id].head) put(head, id);
        }
    });
    mark_acyclic_atoms(rules, in_head_, since, acyclic_);
    last_.grow(rules.atom_count());
    sources_.resize(rules.atom_count(), no_source);
    tallies_.resize(rules.size());
    for (RuleId const id : rules.ids(since)) {
        Rule const rule = rules[id];
        Tally& tally = tallies_[id] = {rule.bound(), 0, rule.choice};
        for (std::size_t i = 0; i < rule.body.size(); ++i) tally.missing -= last_[rule.body[i]] ? rule.weight(i) : 0;
        for (Atom const head : rule.head) tally.true_heads += last_[head] ? 1 : 0;
        violated_ += tally.is_violated() ? 1 : 0;
    }
}

void Recheck::doubt(Atom atom) {
    sources_[atom] = no_source;
    doubted_.push_back(atom);
}

void Recheck::doubt_heads(RuleId id) {
    for (Atom const head : program_.rules[id].head) {
        if (sources_[head] == id) doubt(head);
    }
}

inline void Recheck::shift(RuleId id, Weight gain) {
    Tally& tally = tallies_[id];
    if (tally.missing > std::max<Weight>(gain, 0)) {  // The body holds neither before nor after.
        tally.missing -= gain;
        return;
    }
    if (gain < 0 && tally.may_derive()) doubt_heads(id);
    violated_ -= tally.is_violated() ? 1 : 0;
    tally.missing -= gain;
    violated_ += tally.is_violated() ? 1 : 0;
}

void Recheck::flip(Atom atom) {
    bool const value = !last_[atom];
    last_.set(atom, value);
    sources_[atom] = no_source;
    if (value) doubted_.push_back(atom);
    for (RuleId const id : in_head_[atom]) {
        Tally& tally = tallies_[id];
        // A disjunction derives an atom only while its other head atoms are false.
        if (value && !tally.choice && tally.may_derive()) doubt_heads(id);
        violated_ -= tally.is_violated() ? 1 : 0;
        value ? ++tally.true_heads : --tally.true_heads;
        violated_ += tally.is_violated() ? 1 : 0;
    }
    for (Occurrence const use : in_body_[atom]) shift(use.id(), value != use.negated() ? 1 : -1);
    for (auto const [use, weight] : in_sum_[atom]) shift(use.id(), value != use.negated() ? weight : -weight);
}

// The rules that have the atom in their positive bodies, and may derive something.
template <class Visit>
void Recheck::for_each_use(Atom premise, Visit visit) {
    auto const look_at = [&](Occurrence use) {
        if (!use.negated() && tallies_[use.id()].may_derive()) visit(use.id());
    };
    for (Occurrence const use : in_body_[premise]) look_at(use);
    for (auto const entry : in_sum_[premise]) look_at(entry.item);
}

// An acyclic premise that is still in doubt counts as derived. If it stays in doubt, the model is rejected anyway.
bool Recheck::derives(RuleId id, Atom head) {
    Tally const& tally = tallies_[id];
    if (tally.missing > 0 || (!tally.choice && tally.true_heads > 1)) return false;
    if (acyclic_[head]) return true;
    Rule const rule = program_.rules[id];
    if ((effort_left_ -= std::ssize(rule.body)) < 0) return false;
    Weight missing = tally.missing;
    for (std::size_t i = 0; i < rule.body.size() && missing <= 0; ++i) {
        Atom const premise = rule.body[i].id();
        if (!rule.body[i].negated() && !acyclic_[premise] && is_in_doubt(premise)) missing += rule.weight(i);
    }
    return missing <= 0;
}

// If the atom gets a source, so do all that were waiting for it.
void Recheck::seek_source(Atom atom) {
    auto const found = std::ranges::find_if(in_head_[atom], [&](RuleId id) { return derives(id, atom); });
    if (found != in_head_[atom].end()) {
        sources_[atom] = *found;
    } else if (program_.externals.contains(atom)) {
        sources_[true_externals_.emplace_back(atom)] = as_external;
    }
    if (acyclic_[atom] || is_in_doubt(atom)) return;
    for (derived_.assign(1, atom); !derived_.empty();) {
        Atom const premise = derived_.back();
        derived_.pop_back();
        for_each_use(premise, [&](RuleId id) {
            for (Atom const head : program_.rules[id].head) {
                if (is_in_doubt(head) && derives(id, head)) sources_[derived_.emplace_back(head)] = id;
            }
        });
    }
}

bool Recheck::confirms(Interpretation const& model, std::size_t effort) {
    if (indexed_ != program_.rules.extent() || last_.size() == 0) catch_up();
    effort_left_ = static_cast<std::int64_t>(effort);
    for_each_difference(model, last_, [&](Atom atom) { flip(atom); });
    std::erase_if(true_externals_, [&](Atom atom) {
        if (sources_[atom] == as_external && !program_.externals.contains(atom)) doubt(atom);
        return sources_[atom] != as_external;
    });
    // What rests on an atom of a loop must not serve to derive that atom again.
    for (std::size_t at = 0; at < doubted_.size(); ++at) {  // NOLINT(modernize-loop-convert): it grows
        Atom const atom = doubted_[at];
        if (!acyclic_[atom] && last_[atom]) for_each_use(atom, [&](RuleId id) { doubt_heads(id); });
    }
    for (Atom const atom : doubted_) {
        if (is_in_doubt(atom)) seek_source(atom);
    }
    std::erase_if(doubted_, [&](Atom atom) { return !is_in_doubt(atom); });
    return violated_ == 0 && doubted_.empty();
}

}  // namespace bvasp::core
