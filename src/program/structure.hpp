// Definitions and the components of the positive dependency graph (the paper's Def and SCC).
#pragma once

#include <algorithm>

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// A component of two or more atoms. Component 0 stands for none.
enum class Component : std::uint32_t { none };

/// The rules must outlive it, and no head atom may be in its own rule's positive body.
class Structure {
public:
    /// `known_tight` saves the search for components.
    explicit Structure(RuleSet const& rules, bool known_tight = false) : rules_(rules) { extend(known_tight); }
    /// Takes in the rules that have been added. Their head atoms must be new too.
    void extend(bool known_tight = false);

    [[nodiscard]] RuleSet const& rules() const { return rules_; }
    [[nodiscard]] std::span<RuleId const> definition(Atom atom) const { return definitions_[atom]; }

    [[nodiscard]] bool tight() const { return head_cycles_.size() == 1; }
    [[nodiscard]] std::size_t component_count() const { return head_cycles_.size() - 1; }
    /// All but the first `skipped`.
    [[nodiscard]] IdRange<Component> components(std::size_t skipped = 0) const {
        return {1 + skipped, head_cycles_.size()};
    }
    [[nodiscard]] Component component(Atom atom) const { return components_[atom]; }
    [[nodiscard]] std::span<Atom const> atoms(Component component) const { return members_[component]; }
    /// The atom's place in atoms(component(atom)).
    [[nodiscard]] std::uint32_t position(Atom atom) const { return positions_[atom]; }

    /// Whether some disjunction has two head atoms in the component.
    [[nodiscard]] bool has_head_cycle(Component component) const { return head_cycles_[component]; }
    [[nodiscard]] bool has_head_cycle() const { return has_head_cycle_; }

    /// A premise is a positive body literal in the same component as the head.
    [[nodiscard]] bool is_premise(Literal literal, Atom head) const {
        return !literal.negated() && components_[head] != Component::none &&
               components_[literal.id()] == components_[head];
    }
    /// Whether the rule is in the paper's Int(head), and so not in Ext(head).
    [[nodiscard]] bool is_internal(Rule const& rule, Atom head) const {
        return std::ranges::any_of(rule.body, [&](Literal literal) { return is_premise(literal, head); });
    }

    /// Calls `visit(id, rule)` for each rule in Int(head).
    template <class Visit>
    void for_internal_rules(Atom head, Visit visit) const {
        for (RuleId const id : definition(head)) {
            if (Rule const rule = rules_[id]; is_internal(rule, head)) visit(id, rule);
        }
    }
    /// Calls `visit(head, id, rule)` for the internal rules of each atom of the component.
    template <class Visit>
    void for_internal_rules(Component component, Visit visit) const {
        for (Atom const head : atoms(component))
            for_internal_rules(head, [&](RuleId id, Rule const& rule) { visit(head, id, rule); });
    }
    /// Calls `visit(head, premise)` for each premise of each of those rules.
    template <class Visit>
    void for_premises(Component component, Visit visit) const {
        for_internal_rules(component, [&](Atom head, RuleId /*id*/, Rule const& rule) {
            for (Literal const literal : rule.body) {
                if (is_premise(literal, head)) visit(head, literal.id());
            }
        });
    }

private:
    void find_components(Extent since);
    void find_head_cycles(Extent since);

    RuleSet const& rules_;
    Extent extent_;
    bool has_head_cycle_ = false;
    Lists<Atom, RuleId> definitions_;
    Table<Atom, Component> components_;
    Table<Atom, std::uint32_t> positions_;
    Lists<Component, Atom> members_;
    Table<Component, bool> head_cycles_{false};
};

}  // namespace bvasp::core
