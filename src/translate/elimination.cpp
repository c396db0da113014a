#include "translate/elimination.hpp"

#include <array>

#include "translate/loop_terms.hpp"

namespace bvasp::core {

Elimination::Elimination(Completion& completion, Component component)
    : completion_(completion),
      structure_(completion.structure()),
      theory_(completion.theory()),
      atoms_(structure_.atoms(component)) {
    structure_.for_premises(component,
                            [&](Atom head, Atom premise) { arcs_.emplace_back(vertex(head), vertex(premise)); });
    std::ranges::sort(arcs_);
    arcs_.erase(std::unique(arcs_.begin(), arcs_.end()), arcs_.end());
}

EliminationPlan Elimination::plan(EliminationLimits limits) const {
    return plan_elimination(atoms_.size(), arcs_, limits);
}

std::size_t Elimination::arc(Atom head, Atom premise) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(arcs_, std::pair(vertex(head), vertex(premise))) -
                                    arcs_.begin());
}

// If at most one body can hold, and it then derives the head, there is nothing to select: the bodies are the arcs.
// Each body is represented by its one literal that is no premise, as in  reach(Y) :- reach(X), move(X,Y).
bool Elimination::bodies_exclusive(Atom head) {
    auto const ids = structure_.definition(head);
    if (ids.size() == 1) return structure_.rules()[ids[0]].is_definite() && !structure_.rules()[ids[0]].weighted;
    if (completion_.tuning().groups == 0 || theory_.style() == Theory::Style::named) return false;
    std::vector<Literal> guards;
    for (RuleId const id : ids) {
        Rule const rule = structure_.rules()[id];
        auto const guard =
            std::ranges::find_if(rule.body, [&](Literal literal) { return !structure_.is_premise(literal, head); });
        if (rule.weighted || !rule.is_definite() || guard == rule.body.end()) return false;
        guards.push_back(*guard);
    }
    auto const groups = completion_.implications().exclusive_groups(guards);
    return std::ranges::all_of(groups, [](std::uint32_t group) { return group == 0; });
}

Term Elimination::selector_for(std::span<Literal const> literals) {
    Term const selector = theory_.fresh_symbol();
    for (Literal const literal : literals) theory_.require_any({!selector, completion_.holds(literal)});
    return selector;
}

Term Elimination::select(RuleId id, Atom head, bool exclusive) {
    Rule const rule = structure_.rules()[id];
    if (exclusive) return completion_.body(id);
    if (!rule.is_disjunctive()) return selector_for(rule.body);
    Term const selector = theory_.fresh_symbol();
    theory_.require_any({!selector, completion_.supports(id, head)});
    return selector;
}

void Elimination::add_selection(Atom head) {
    bool const exclusive = bodies_exclusive(head);
    std::vector<Term> options{!completion_.holds(head), completion_.any_support(head, true)};
    structure_.for_internal_rules(head, [&](RuleId id, Rule const& rule) {
        if (rule.weighted) {
            options.push_back(weight_body(completion_, id, [&](Atom premise) {
                return selectors_.emplace_back(arc(head, premise), selector_for(std::array{Literal(premise)})).second;
            }));
        } else {
            options.push_back(select(id, head, exclusive));
            for (Literal const literal : rule.body) {
                if (structure_.is_premise(literal, head))
                    selectors_.emplace_back(arc(head, literal.id()), options.back());
            }
        }
    });
    theory_.require_any(options);
}

void Elimination::add(EliminationPlan const& plan) {
    selectors_.clear();
    for (Atom const head : atoms_) add_selection(head);

    // An arc with one cause is that cause. Any other needs a symbol.
    std::vector<std::uint32_t> causes(plan.arcs.size());
    std::vector<Term> arcs(plan.arcs.size());
    for (auto const& [number, selector] : selectors_) {
        ++causes[number];
        arcs[number] = selector;
    }
    for (auto const& triangle : plan.triangles) causes[triangle.shortcut] = 2;
    for (std::size_t number = 0; number < plan.arcs.size(); ++number) {
        if (causes[number] > 1) arcs[number] = theory_.fresh_symbol();
    }
    for (auto const& [number, selector] : selectors_) {
        if (causes[number] > 1) theory_.require_any({!selector, arcs[number]});
    }
    for (auto const& [in, out, shortcut] : plan.triangles) theory_.require_any({!arcs[in], !arcs[out], arcs[shortcut]});
    for (auto const& [forth, back] : plan.opposites) theory_.require_any({!arcs[forth], !arcs[back]});
}

}  // namespace bvasp::core
