#include "rewrite/denied_rules.hpp"

#include "base/intern.hpp"

namespace bvasp::core {

// Most large programs have far more constraints than other rules, so it is the others that go into the table.
std::optional<RuleSet> without_denied_rules(RuleSet const& rules) {
    Interner<RuleId> bodies;
    auto const has_body = [&](Rule const& rule) {
        return [&](RuleId other) { return std::ranges::equal(rules[other].body, rule.body); };
    };
    std::vector<std::pair<RuleId, RuleId>> candidates;  // Each with the first rule that has its body.
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.weighted || rule.head.empty() || rule.body.size() < 2) continue;
        candidates.emplace_back(id, bodies.find_or_add(mix(0, rule.body), id, has_body(rule)));
    }
    Valuation<RuleId> denied(rules.size());
    bool any = false;
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        if (rule.weighted || !rule.is_constraint()) continue;
        if (auto const first = bodies.find(mix(0, rule.body), has_body(rule))) denied.set(*first, any = true);
    }
    if (!any) return std::nullopt;
    for (auto const& [id, first] : candidates) denied.set(id, denied[first]);
    RuleSet kept(rules.atom_count());
    kept.reserve_like(rules);
    for (RuleId const id : rules.ids()) {
        if (!denied[id]) kept.add(rules[id]);
    }
    return kept;
}

}  // namespace bvasp::core
