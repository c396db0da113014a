// The exact test for a component with head cycles, by a second solver.
//
// It looks for a part of the candidate that drops some atom of the component and still satisfies the reduct. The
// candidate enters as assumptions, so one solver serves all tests and keeps what it learns.
//
// Any such part refutes the candidate, but a good one refutes many. So the test first pretends that the literals from
// outside which the search settled last are all true, and looks for a part that satisfies the rules which they would
// enable too. Those rules then offer no support in the loop formula. That has the effect of a test on a partial
// assignment (Gebser, Kaufmann and Schaub, 2013).
#pragma once

#include <memory>
#include <unordered_map>

#include "engine/direct_engine.hpp"
#include "program/structure.hpp"

namespace bvasp::core {

/// How deep in the search a literal of the candidate got its value.
using Depth = std::function<std::uint32_t(Literal)>;

class Minimality {
public:
    /// The completion tells which atoms have the same value in all candidates.
    Minimality(Completion const& completion, Component component, Stop const& stop);

    /// The dropped atoms in order, or none if the candidate is minimal here. Throws Interrupted on a stop.
    std::vector<Atom> unfounded_set(Interpretation const& candidate, Depth const& depth);
    /// As Engine::work().
    [[nodiscard]] std::int64_t work() const { return direct_->work() + (sat_ ? sat_->work() : 0); }

private:
    [[nodiscard]] bool inside(Atom atom) const { return structure_.component(atom) == component_; }
    Term enabling(Literal literal);
    Term body_value(Literal literal);
    Verdict decide(std::span<Term const> facts);
    void add_rule(Rule const& rule);
    [[nodiscard]] std::vector<Atom> dropped(Interpretation const& candidate) const;
    bool generalise(std::vector<Term> facts, std::span<Term const> pretended);

    Completion const& completion_;
    Structure const& structure_;
    Component component_;
    Tuning tuning_;
    Theory theory_{Theory::Style::fused};
    std::vector<Term> given_;  // By the atom's place in the component: it is in the candidate, and it is kept.
    std::vector<Term> kept_;
    std::unordered_map<std::uint32_t, Term> enabling_;
    std::vector<std::pair<Literal, Term>> inputs_;
    Stop const& stop_;
    std::unique_ptr<DirectEngine> direct_;
    std::unique_ptr<Engine> sat_;   // Once a test has been hard.
    Engine* solver_ = nullptr;      // The one that answered last.
    double pretended_share_ = 0.5;  // Of the false literals from outside, in the last attempt that succeeded.
    std::int64_t failures_ = 0;     // Of generalise(), in a row.
    std::int64_t tests_to_wait_ = 0;
};

}  // namespace bvasp::core
