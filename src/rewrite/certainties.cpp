// Unit propagation on the rules and their completion, in turn with falsifying unfounded atoms.
#include "rewrite/certainties.hpp"

#include <numeric>

#include "program/derivation.hpp"

namespace bvasp::core {
namespace {

// The well-founded model can take a linear number of linear passes. The search finds what a cut-off leaves.
constexpr std::size_t unfounded_effort = 200'000'000;
constexpr std::size_t least_unfounded_passes = 10;

class Propagator {
public:
    explicit Propagator(Structure const& structure) : structure_(structure), rules_(structure.rules()) {
        known_.is_true.resize(2 * rules_.atom_count());
        known_.facts.reset(rules_.atom_count());
        known_.dead.reset(rules_.size());
        known_.supports.resize(rules_.atom_count());
        open_.resize(rules_.size());
        for (RuleId const id : rules_.ids()) {
            Rule const rule = rules_[id];
            open_[id] = static_cast<std::uint32_t>(rule.body.size() + rule.head.size());
            if (!rule.weighted) continue;
            open_[id] = static_cast<std::uint32_t>(sums_.size());
            sums_.push_back({id, rule.lower, std::reduce(rule.weights.begin(), rule.weights.end()) - rule.lower});
        }
        index_occurrences();
    }

    Certainties run() && {
        for (Atom const atom : rules_.atoms()) {
            known_.supports[atom] = static_cast<std::uint32_t>(structure_.definition(atom).size());
            if (known_.supports[atom] == 0) assign(!Literal(atom));
        }
        for (RuleId const id : rules_.ids()) {
            if (!rules_[id].weighted && open_[id] <= 1) propagate_clause(id);
        }
        for (SumState const& sum : sums_) propagate_sum(sum);
        propagate();

        Derivation derivation(structure_);
        std::size_t passes = least_unfounded_passes + unfounded_effort / (1 + rules_.literal_count());
        while (known_.consistent && !structure_.tight() && passes-- > 0 && falsify_unfounded(derivation)) propagate();
        if (known_.consistent) find_facts(derivation);
        return std::move(known_);
    }

private:
    struct SumState {
        RuleId rule;
        Weight missing;  // To reach the bound.
        Weight slack;    // What may still turn false.
    };

    void index_occurrences() {
        in_bodies_ = {known_.is_true.size(), [&](auto put) {
                          for (RuleId const id : rules_.ids()) {
                              Rule const rule = rules_[id];
                              if (rule.weighted) continue;
                              for (Literal const literal : rule.body) put(literal, id);
                          }
                      }};
        in_sums_ = {known_.is_true.size(), [&](auto put) {
                        for (std::uint32_t at = 0; at < sums_.size(); ++at) {
                            Rule const rule = rules_[sums_[at].rule];
                            for (std::size_t i = 0; i < rule.body.size(); ++i) put(rule.body[i], {at, rule.weights[i]});
                        }
                    }};
    }

    void assign(Literal literal) {
        if (known_.known_true(literal)) return;
        if (known_.known_false(literal)) {
            known_.consistent = false;
            return;
        }
        known_.is_true[literal] = 1;
        queue_.push_back(literal);
    }

    void propagate() {
        while (known_.consistent && !queue_.empty()) {
            Literal const literal = queue_.back();
            queue_.pop_back();
            for (RuleId const id : in_bodies_[!literal]) kill(id);
            for (RuleId const id : in_bodies_[literal]) shorten(id);
            for (auto const [at, weight] : in_sums_[literal]) sums_[at].missing -= weight;
            for (auto const [at, weight] : in_sums_[!literal]) sums_[at].slack -= weight;
            for (Literal const changed : {literal, !literal}) {
                for (auto const use : in_sums_[changed]) propagate_sum(sums_[use.item]);
            }
            if (!literal.negated()) {
                require_last_support(literal.id());
                continue;
            }
            for (RuleId const id : structure_.definition(literal.id())) {
                if (!rules_[id].weighted) shorten(id);
            }
        }
    }

    void shorten(RuleId id) {
        if (--open_[id] <= 1 && !known_.dead[id]) propagate_clause(id);
    }

    // The rule, read as a clause, has at most one literal that is not known to be false.
    void propagate_clause(RuleId id) {
        Rule const rule = rules_[id];
        if (rule.choice) return;
        for (Atom const head : rule.head) {
            if (!known_.known_false(Literal(head))) return assign(Literal(head));
        }
        for (Literal const literal : rule.body) {
            if (!known_.known_true(literal)) return assign(!literal);
        }
        known_.consistent = false;
    }

    void propagate_sum(SumState const& sum) {
        if (sum.slack < 0) kill(sum.rule);
        if (sum.missing > 0) return;
        Rule const rule = rules_[sum.rule];
        if (rule.head.empty()) {
            known_.consistent = false;
        } else {
            assign(Literal(rule.head[0]));
        }
    }

    void kill(RuleId id) {
        if (known_.dead[id]) return;
        known_.dead.set(id);
        for (Atom const head : rules_[id].head) {
            if (--known_.supports[head] == 0) assign(!Literal(head));
            if (known_.known_true(Literal(head))) require_last_support(head);
        }
    }

    void require_last_support(Atom atom) {
        if (known_.supports[atom] != 1) return;
        for (RuleId const id : structure_.definition(atom)) {
            Rule const rule = rules_[id];
            if (known_.dead[id] || rule.weighted) continue;
            for (Literal const literal : rule.body) assign(literal);
            if (!rule.is_disjunctive()) continue;
            for (Atom const other : rule.head) {
                if (other != atom) assign(!Literal(other));
            }
        }
    }

    bool falsify_unfounded(Derivation& derivation) {
        auto const& possible = derivation.run([&](Literal literal) { return !known_.known_false(literal); },
                                              [](Atom /*other*/, Atom /*head*/) { return false; });
        for (Component const component : structure_.components()) {
            for (Atom const atom : structure_.atoms(component)) {
                if (!possible[atom]) assign(!Literal(atom));
            }
        }
        return !queue_.empty();
    }

    void find_facts(Derivation& derivation) {
        auto const blocks = [&](Atom other, Atom head) { return other != head && !known_.known_false(Literal(other)); };
        known_.facts = derivation.run([&](Literal literal) { return known_.known_true(literal); }, blocks);
        for (Atom const atom : rules_.atoms()) {
            if (!known_.known_true(Literal(atom)) || structure_.component(atom) != Component::none) continue;
            auto const derives = [&](RuleId id) {
                Rule const rule = rules_[id];
                if (rule.weighted) return sums_[open_[id]].missing <= 0;
                return std::ranges::all_of(rule.body, [&](Literal literal) { return known_.known_true(literal); }) &&
                       (rule.choice ||
                        std::ranges::none_of(rule.head, [&](Atom other) { return blocks(other, atom); }));
            };
            known_.facts.set(atom, std::ranges::any_of(structure_.definition(atom), derives));
        }
    }

    Structure const& structure_;
    RuleSet const& rules_;
    Certainties known_;
    Table<RuleId, std::uint32_t> open_;  // Literals of the rule's clause that are not false, or its place in sums_.
    std::vector<SumState> sums_;
    Lists<Literal, RuleId> in_bodies_;
    Lists<Literal, Weighted<std::uint32_t>> in_sums_;
    std::vector<Literal> queue_;
};

}  // namespace

Certainties find_certainties(Structure const& structure) { return Propagator(structure).run(); }

}  // namespace bvasp::core
