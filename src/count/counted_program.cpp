#include "count/counted_program.hpp"

#include "base/graph.hpp"

namespace bvasp::count {
namespace {

using core::Atom;
using core::Literal;
using core::Rule;
using core::RuleId;
using core::RuleSet;

void add_unless_false(RuleSet& rules, std::span<Atom const> head, std::span<Literal const> condition) {
    std::vector<Literal> body(condition.begin(), condition.end());
    std::erase(body, Literal::always());
    if (std::ranges::count(body, Literal::never()) == 0) rules.add({head, body});
}

Atom atom_for(core::Rows<Literal> const& conditions, RuleSet& rules) {
    if (conditions.size() == 1 && conditions[0].size() == 1 && !conditions[0][0].negated() &&
        !conditions[0][0].constant())
        return conditions[0][0].id();
    Atom const atom = rules.add_atom();
    for (std::size_t i = 0; i < conditions.size(); ++i) add_unless_false(rules, {&atom, 1}, conditions[i]);
    return atom;
}

Literal costs_reach(core::Objective::Level const& level, Weight bound, RuleSet& rules) {
    core::Draft rule{};
    rule.weighted = true;
    Weight total = 0;
    bound = std::clamp(bound, -level.magnitude, level.magnitude + 1);
    for (auto const [literal, weight] : level.costs) {
        bound -= literal.constant() ? (literal == Literal::always() ? weight : 0) : std::min<Weight>(weight, 0);
        if (literal.constant() || weight == 0) continue;
        rule.body.push_back(literal ^ (weight < 0));
        total += rule.weights.emplace_back(std::abs(weight));
    }
    if (bound <= 0 || bound > total) return Literal::never() ^ (bound <= 0);
    rule.lower = bound;
    rule.head = {rules.add_atom()};
    rules.add(rule.view());
    return Literal(rule.head[0]);
}

// A level may pass its bound only if a higher one stays below its own.
void add_bound(core::Objective const& objective, Request const& request, RuleSet& rules) {
    std::vector<Literal> reached;
    auto bound = request.bound.begin();
    for (auto const& [priority, level] : objective.levels()) {
        if (bound == request.bound.end()) return;
        Weight const most = std::min(*bound++, level.magnitude);
        std::vector<Literal> passed = reached;
        passed.push_back(costs_reach(level, most + 1, rules));
        add_unless_false(rules, {}, passed);
        if (!request.is_optimum && bound != request.bound.end())
            reached.push_back(costs_reach(level, bound[-1], rules));
    }
}

// Whether the rule's body is sure to hold, or sure not to, if that is all that the rule says.
std::optional<bool> verdict_on_sum(Rule const& rule, Propagation const& root) {
    if (!rule.weighted) return std::nullopt;
    if (rule.head.empty()) return false;
    Atom const head = rule.head[0];
    if (root.is_open(head) || root.structure().definition(head).size() > 1 ||
        root.structure().component(head) != core::Component::none)
        return std::nullopt;
    return root.is_true(Literal(head));
}

// A sum that says "at least one" or "at most one" stays, since the engine then prunes with it.
std::optional<RuleId> longest_sum(Propagation const& root, core::Tuning const& tuning) {
    std::optional<RuleId> longest;
    for (RuleId const id : root.rules().ids()) {
        Rule const rule = root.rules()[id];
        if (!verdict_on_sum(rule, root) || std::ssize(rule.body) < tuning.count_sum ||
            rule.lower > tuning.count_weights || rule.lower <= 2 * std::ranges::min(rule.weights))
            continue;
        if (!longest || rule.body.size() > root.rules()[*longest].body.size()) longest = id;
    }
    return longest;
}

// Takes out all bounds on that sum.
RuleSet without_sum(Propagation const& root, Rule const& sum, core::Tuning const& tuning, Range& range) {
    RuleSet rest(root.rules().atom_count());
    for (RuleId const id : root.rules().ids()) {
        Rule const rule = root.rules()[id];
        auto const holds = verdict_on_sum(rule, root);
        if (!holds || rule.lower <= 0 || rule.lower > tuning.count_weights ||
            !std::ranges::equal(rule.body, sum.body) || !std::ranges::equal(rule.weights, sum.weights)) {
            rest.add(rule);
        } else if (*holds) {
            range.least = std::max(range.least, rule.lower);
            rest.add({rule.head, {}});
        } else {
            range.most = std::min(range.most.value_or(rule.lower), rule.lower - 1);
        }
    }
    return rest;
}

core::Valuation<Atom> derived_atoms(RuleSet const& rules) {
    using core::Vertex;
    auto const for_arcs = [&](auto visit) {
        for (RuleId const id : rules.ids()) {
            Rule const rule = rules[id];
            for (Atom const head : rule.head) {
                for (Literal const literal : rule.body) visit(Vertex{index(head)}, literal);
            }
        }
    };
    auto const components = core::strong_components(core::Graph(rules.atom_count(), [&](auto put) {
        for_arcs([&](Vertex head, Literal literal) { put(head, Vertex{index(literal.id())}); });
    }));
    std::vector<bool> has_negation(rules.atom_count() + 1);
    for_arcs([&](Vertex head, Literal literal) {
        if (literal.negated() && components[head] == components[Vertex{index(literal.id())}])
            has_negation[components[head]] = true;
    });
    core::Valuation<Atom> derived(rules.atom_count());
    for (Atom const atom : rules.atoms()) derived.set(atom, !has_negation[components[Vertex{index(atom)}]]);
    for (RuleId const id : rules.ids()) {
        if (Rule const rule = rules[id]; !rule.is_definite()) {
            for (Atom const head : rule.head) derived.set(head, false);
        }
    }
    return derived;
}

}  // namespace

Propagation::Propagation(RuleSet rules, core::Tuning const& tuning, core::Stop const& stop)
    : rules_(std::move(rules)),
      settings_{.strong = {}, .backend = {}, .tuning = tuning, .engines = Engines::direct},
      translation_(problem_.structure, settings_.tuning, {core::Theory::Style::fused, Loops::automatic}),
      engine_(translation_.completion(), problem_, settings_, stop),
      lits_(rules_.atom_count()) {
    for (Atom const atom : rules_.atoms()) lits_[atom] = engine_.exact(translation_.holds(Literal(atom)));
    core::invariant(engine_.caught_up().start_walk(), "the program that is counted has an answer set");
}

CountedProgram::CountedProgram(RuleSet rules, core::Objective const& objective, Request const& request,
                               core::Tuning const& tuning, core::Stop const& stop) {
    for (Literal const assumption : request.assumptions) add_unless_false(rules, {}, std::array{!assumption});
    add_bound(objective, request, rules);
    for (core::Rows<Literal> const& share : request.shares) shares.push_back(atom_for(share, rules));
    std::vector<Atom> projected;
    for (std::size_t i = 0; request.projection && i < request.projection->size(); ++i) {
        auto const condition = (*request.projection)[i];
        core::Rows<Literal> one;
        one.push_back(condition);
        projected.push_back(condition.size() == 1 ? condition[0].id() : atom_for(one, rules));
    }
    std::size_t const atoms = rules.atom_count();
    engine = std::make_unique<Propagation>(std::move(rules), tuning, stop);
    weights.resize(2 * atoms);
    // Under a projection, the answer sets that count as one may differ in their weights.
    if (auto const longest = request.projection ? std::nullopt : longest_sum(*engine, tuning)) {
        Rule const sum = engine->rules()[*longest];
        for (std::size_t i = 0; i < sum.body.size(); ++i) weights[sum.body[i]] += sum.weights[i];
        engine = std::make_unique<Propagation>(without_sum(*engine, sum, tuning, range), tuning, stop);
    }
    is_dispensable = is_derived = derived_atoms(engine->rules());
    has_share.reset(atoms);
    tells.reset(atoms);
    for (Atom const atom : shares) has_share.set(atom);
    for (Atom const atom : projected) tells.set(atom);
    for (Atom const atom : engine->rules().atoms()) {
        if (has_share[atom] || tells[atom] || weights[Literal(atom)] + weights[!Literal(atom)] > 0)
            is_dispensable.set(atom, false);
        if (!request.projection || has_share[atom]) tells.set(atom);
    }
}

}  // namespace bvasp::count
