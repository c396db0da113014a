// Loops by acyclicity: a true atom selects a rule that supports it, a selected rule has an arc to each of its
// premises, and the arcs form no cycle.
#pragma once

#include "translate/completion.hpp"
#include "translate/elimination_plan.hpp"

namespace bvasp::core {

class Elimination {
public:
    /// The component must have no head cycle.
    Elimination(Completion& completion, Component component);

    [[nodiscard]] std::int64_t arc_count() const { return std::ssize(arcs_); }
    [[nodiscard]] EliminationPlan plan(EliminationLimits limits) const;
    /// Adds the plan's clauses. If it is complete, they leave no unfounded set in the component.
    void add(EliminationPlan const& plan);

private:
    // Their numbers in a plan.
    [[nodiscard]] Vertex vertex(Atom atom) const { return Vertex{structure_.position(atom)}; }
    [[nodiscard]] std::size_t arc(Atom head, Atom premise) const;
    bool bodies_exclusive(Atom head);
    Term selector_for(std::span<Literal const> literals);
    Term select(RuleId id, Atom head, bool exclusive);
    void add_selection(Atom head);

    Completion& completion_;
    Structure const& structure_;
    Theory& theory_;
    std::span<Atom const> atoms_;
    std::vector<std::pair<Vertex, Vertex>> arcs_;          // From head to premise, sorted.
    std::vector<std::pair<std::size_t, Term>> selectors_;  // Each implies the arc of that number.
};

}  // namespace bvasp::core
