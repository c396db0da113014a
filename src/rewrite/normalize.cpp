#include "rewrite/normalize.hpp"

#include <algorithm>

#include "circuit/counter.hpp"

namespace bvasp::core {
namespace {

void add_choice(Rule const& rule, RuleSet& rules) {
    Atom const body = rules.add_atom();
    rules.add_normal(body, rule.body);
    for (Atom const head : rule.head) {
        Atom const complement = rules.add_atom();
        rules.add_normal(head, {Literal(body), !Literal(complement)});
        rules.add_normal(complement, {!Literal(head)});
    }
}

// Reads Horn clauses as rules. A variable stands for a literal of the program, or else for a new atom.
class HornRules final : public ClauseSink {
public:
    explicit HornRules(RuleSet& rules) : rules_(rules) {}

    /// All calls must come before the circuit asks for variables of its own.
    Lit variable_for(Literal literal) {
        meanings_.push_back(literal);
        return fresh();
    }

private:
    void receive(std::span<Lit const> clause) override {
        while (meanings_.size() <= variables()) meanings_.emplace_back(rules_.add_atom());
        draft_.clear();
        for (Lit const lit : clause) {
            if (lit.negated()) {
                draft_.body.push_back(meanings_[lit.id()]);
            } else {
                draft_.head.push_back(meanings_[lit.id()].id());
            }
        }
        rules_.add(draft_.view());
    }

    RuleSet& rules_;
    Table<Var, Literal> meanings_{Literal::never()};
    Draft draft_;
};

void add_weight_rule(Rule const& rule, RuleSet& rules) {
    if (rule.lower <= 0) return rules.add({rule.head, {}});
    HornRules sink(rules);
    Groups inputs;
    Weight total = 0;
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (rule.weights[i] == 0) continue;
        Weighted<Lit> const input{sink.variable_for(rule.body[i]), std::min(rule.weights[i], rule.lower)};
        inputs.push_back({&input, 1});
        total += input.weight;
    }
    if (total < rule.lower) return;
    Lit const out = rule.head.empty() ? Lit::never() : sink.variable_for(Literal(rule.head[0]));

    std::vector<Counter> candidates;
    for (auto const shape : {Counter::Shape::totalizer, Counter::Shape::bdd, Counter::Shape::watchdog}) {
        candidates.emplace_back(shape, inputs, rule.lower);
    }
    auto const size = [&](Counter const& counter) { return counter.estimate(rule.lower); };
    std::ranges::min_element(candidates, {}, size)->encode(sink, rule.lower, out, Direction::up);
}

RuleSet replace_extended(RuleSet const& rules, bool weights_too) {
    RuleSet result(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.choice) {
            add_choice(rule, result);
        } else if (rule.weighted && weights_too) {
            add_weight_rule(rule, result);
        } else {
            result.add(rule);
        }
    }
    return result;
}

}  // namespace

RuleSet without_choices(RuleSet const& rules) { return replace_extended(rules, false); }

RuleSet normalize(RuleSet const& rules) { return replace_extended(rules, true); }

}  // namespace bvasp::core
