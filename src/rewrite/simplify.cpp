#include "rewrite/simplify.hpp"

#include <numeric>

#include "base/intern.hpp"
#include "rewrite/certainties.hpp"
#include "rewrite/denied_rules.hpp"
#include "rewrite/lower.hpp"

namespace bvasp::core {
namespace {

// A round can expose more to simplify, but further rounds pay only on programs that are quick to go through.
constexpr std::size_t literals_for_further_rounds = 1'000'000;
constexpr int most_rounds = 8;
constexpr std::size_t rules_per_batch = 32;
constexpr std::size_t rules_per_denied_rule = 200;  // With more denied rules, even a large program gets a second round.

std::uint64_t hash_body(Rule const& rule) {
    std::uint64_t hash = mix(static_cast<std::uint64_t>(rule.lower), rule.body);
    for (Weight const weight : rule.weights) hash = mix(hash, static_cast<std::uint64_t>(weight));
    return hash;
}

bool same_body(Rule const& a, Rule const& b) {
    return a.weighted == b.weighted && a.lower == b.lower && std::ranges::equal(a.body, b.body) &&
           std::ranges::equal(a.weights, b.weights);
}

class Round {
public:
    Round(Structure const& structure, Certainties known)
        : structure_(structure), rules_(structure.rules()), known_(std::move(known)), same_as_(rules_.atom_count()) {
        for (Atom const atom : rules_.atoms()) same_as_[atom] = atom;
    }

    Simplified run() && {
        result_.known_tight = structure_.tight();
        result_.image.resize(rules_.atom_count());
        if (!known_.consistent) {
            result_.rules.add_constraint({});
            return std::move(result_);
        }
        merge_equivalent_atoms();
        number_atoms();
        result_.rules.reserve_like(rules_);
        seen_ = Interner<RuleId>(rules_.size());
        for (RuleId const id : rules_.ids()) {
            if (!known_.dead[id] && reduce(rules_[id])) emit();
        }
        add_batch();
        return std::move(result_);
    }

private:
    Atom representative(Atom atom) {
        while (same_as_[atom] != atom) atom = same_as_[atom] = same_as_[same_as_[atom]];
        return atom;
    }

    // An atom whose one rule is  a :- b.  is b, and two atoms whose only rules have the same body are each other.
    void merge_equivalent_atoms() {
        RuleSet definitions(rules_.atom_count());
        Interner<RuleId> bodies;
        for (RuleId const id : rules_.ids()) {
            Rule const rule = rules_[id];
            if (known_.dead[id] || !rule.is_definite()) continue;
            Atom const head = rule.head[0];
            if (known_.supports[head] != 1 || known_.known_true(Literal(head))) continue;
            if (!reduce(rule) || draft_.head.empty()) continue;
            Rule const reduced = draft_.view();
            if (!reduced.weighted && reduced.body.size() == 1 && !reduced.body[0].negated()) {
                same_as_[head] = reduced.body[0].id();
            } else {
                RuleId const fresh{static_cast<std::uint32_t>(definitions.size())};
                RuleId const first = bodies.find_or_add(
                    hash_body(reduced), fresh, [&](RuleId other) { return same_body(definitions[other], reduced); });
                if (first == fresh) definitions.add(reduced);
                same_as_[head] = definitions[first].head[0];
            }
            known_.dead.set(id, same_as_[head] != head);
        }
    }

    void number_atoms() {
        for (Atom const atom : rules_.atoms()) {
            if (known_.facts[atom]) {
                result_.image[atom] = Literal::always();
            } else if (!known_.known_false(Literal(atom)) && same_as_[atom] == atom) {
                result_.image[atom] = Literal(result_.rules.add_atom());
                if (known_.known_true(Literal(atom))) result_.rules.add_constraint({!result_.image[atom]});
            }
        }
        for (Atom const atom : rules_.atoms()) result_.image[atom] = result_.image[representative(atom)];
    }

    // Puts the rule without what is certain into draft_. Returns whether a rule remains.
    bool reduce(Rule const& rule) {
        draft_.clear();
        draft_.choice = rule.choice;
        for (Atom const head : rule.head) {
            if (known_.facts[head] && !rule.choice) return false;
            if (!known_.facts[head] && !known_.known_false(Literal(head))) draft_.head.push_back(head);
        }
        if (rule.weighted && !reduce_sum(rule)) return false;
        if (!rule.weighted) {
            for (Literal const literal : rule.body) {
                if (!is_settled(literal)) draft_.body.emplace_back(representative(literal.id()), literal.negated());
            }
        }
        return (draft_.weighted || tidy_conjunction()) && drop_self_support(draft_);
    }

    // A true atom that is no fact must stay in the bodies of its own component, or it might support itself.
    [[nodiscard]] bool is_settled(Literal literal) const {
        if (!known_.known_true(literal)) return false;
        return known_.facts[literal.id()] ||
               std::ranges::none_of(draft_.head, [&](Atom head) { return structure_.is_premise(literal, head); });
    }

    bool reduce_sum(Rule const& rule) {
        Weight bound = rule.lower;
        addends_.clear();
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            Literal const literal(representative(rule.body[i].id()), rule.body[i].negated());
            bool const own_head = !draft_.head.empty() && literal == Literal(draft_.head[0]);
            if (is_settled(rule.body[i])) {
                bound -= rule.weights[i];
            } else if (rule.weights[i] > 0 && !known_.known_false(literal) && !own_head) {
                addends_.push_back({literal, rule.weights[i]});
            }
        }
        if (bound <= 0) return true;
        std::ranges::sort(addends_, {}, &Weighted<Literal>::item);
        for (auto const [literal, weight] : addends_) {
            if (draft_.body.empty() || draft_.body.back() != literal) {
                draft_.body.push_back(literal);
                draft_.weights.push_back(0);
            }
            draft_.weights.back() += weight;
        }
        Weight const total = std::reduce(draft_.weights.begin(), draft_.weights.end());
        if (total < bound) return false;
        draft_.weighted = total - std::ranges::min(draft_.weights) >= bound;
        draft_.lower = draft_.weighted ? bound : 0;
        if (!draft_.weighted) draft_.weights.clear();
        return true;
    }

    // Sorts the body and rejects a contradictory one. A head atom that the body denies can never be derived.
    bool tidy_conjunction() {
        std::vector<Literal>& body = draft_.body;
        std::sort(body.begin(), body.end());
        body.erase(std::unique(body.begin(), body.end()), body.end());
        if (std::ranges::adjacent_find(body, {}, &Literal::id) != body.end()) return false;
        std::erase_if(draft_.head, [&](Atom head) { return std::ranges::binary_search(body, !Literal(head)); });
        return true;
    }

    void emit() {
        for (Atom& head : draft_.head) head = result_.image[head].id();
        for (Literal& literal : draft_.body) literal = result_.image[literal.id()] ^ literal.negated();
        if (!draft_.weighted || std::ranges::min(draft_.weights) < draft_.lower) return add_once(draft_.view());
        for (Literal const& sufficient : draft_.body) add_once({draft_.head, {&sufficient, 1}});
    }

    // Rules wait in a batch while their slots in the table are being loaded.
    void add_once(Rule const& rule) {
        batch_.add(rule);
        seen_.prefetch(hashes_.emplace_back(mix(hash_body(rule) + rule.head.size(), rule.head)));
        if (hashes_.size() == rules_per_batch) add_batch();
    }

    void add_batch() {
        for (RuleId const waiting : batch_.ids()) {
            Rule const rule = batch_[waiting];
            RuleId const fresh{static_cast<std::uint32_t>(result_.rules.size())};
            auto const same = [&](RuleId id) {
                Rule const other = result_.rules[id];
                return other.choice == rule.choice && std::ranges::equal(other.head, rule.head) &&
                       same_body(other, rule);
            };
            if (seen_.find_or_add(hashes_[index(waiting)], fresh, same) == fresh) result_.rules.add(rule);
        }
        batch_.truncate(no_rules_);
        hashes_.clear();
    }

    Structure const& structure_;
    RuleSet const& rules_;
    Certainties known_;
    Table<Atom, Atom> same_as_;
    Simplified result_;
    Interner<RuleId> seen_;
    RuleSet batch_{rules_.atom_count()};
    Extent no_rules_ = batch_.extent();
    std::vector<std::uint64_t> hashes_;  // Of the batch.
    Draft draft_;
    std::vector<Weighted<Literal>> addends_;
};

Simplified simplify_once(RuleSet const& rules, bool known_tight, Stop const& stop) {
    Structure const structure(rules, known_tight);
    stop.check();
    Certainties known = find_certainties(structure);
    stop.check();
    return Round(structure, std::move(known)).run();
}

}  // namespace

Simplified simplify(RuleSet const& rules, Stop const& stop) {
    Simplified result = simplify_once(rules, false, stop);
    std::size_t before = rules.literal_count();
    std::size_t spent = 0;
    for (int round = 1; round < most_rounds; ++round) {
        // Bodies are compared once the first round has taken the facts out of them.
        std::optional<RuleSet> kept = round == 1 ? without_denied_rules(result.rules) : std::nullopt;
        bool const loses_many = kept && result.rules.size() - kept->size() > kept->size() / rules_per_denied_rule;
        if (kept) result.rules = std::move(*kept);
        std::size_t const size = result.rules.literal_count();
        spent += loses_many ? 0 : size;
        if (size == before || spent > literals_for_further_rounds) break;
        before = size;
        Simplified next = simplify_once(result.rules, result.known_tight, stop);
        for (Literal& literal : result.image) literal = next.image[literal.id()] ^ literal.negated();
        result.rules = std::move(next.rules);
        result.known_tight = next.known_tight;
    }
    return result;
}

}  // namespace bvasp::core
