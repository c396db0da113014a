// Terms that ranking and vertex elimination both need.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// The body of a weight rule, with `counts(premise)` in the place of each premise.
template <class Counts>
Term weight_body(Completion& completion, RuleId id, Counts counts) {
    Rule const rule = completion.structure().rules()[id];
    std::vector<Addend> addends;
    for (std::uint32_t i = 0; i < rule.body.size(); ++i) {
        Literal const literal = rule.body[i];
        bool const premise = completion.structure().is_premise(literal, rule.head[0]);
        Term const term = premise ? counts(literal.id()) : completion.holds(literal);
        if (term != Term::never()) addends.push_back({term, i, rule.weights[i]});
    }
    return completion.theory().at_least(completion.theory().sum(std::move(addends)), rule.lower);
}

/// The rule supports the head without any premise.
inline Term external_support(Completion& completion, RuleId id, Atom head) {
    Rule const rule = completion.structure().rules()[id];
    if (!completion.structure().is_internal(rule, head)) return completion.supports(id, head);
    return rule.weighted ? weight_body(completion, id, [](Atom /*premise*/) { return Term::never(); }) : Term::never();
}

}  // namespace bvasp::core
