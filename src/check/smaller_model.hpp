// The checker's search for a smaller model of a reduct. It uses the SAT solver, but none of our circuits.
//
// The answer sets of one program mostly have the same reason to be minimal, and finding it can be hard. So one solver
// serves a whole series, in which each model enters as assumptions. A rule is encoded when a model first needs it.
#pragma once

#include "base/stop.hpp"
#include "program/rules.hpp"
#include "sat/sat_solver.hpp"

namespace bvasp::core {

class SmallerModels {
public:
    /// Without `series`, only one call may follow. Its model then enters as constants, which makes a smaller formula.
    SmallerModels(RuleSet const& rules, bool series, Stop const& stop);

    /// Whether a proper subset of the model that holds all `certain` atoms satisfies the model's reduct. The model must
    /// satisfy the rules, which may have grown since the last call.
    bool exists(Interpretation const& model, Valuation<Atom> const& certain);

private:
    /// Lit::never() until they are needed.
    struct Variables {
        Lit kept;      // The atom is in the subset.
        Lit in_model;  // For negation and choices.
        Lit dropped;   // It is in the model, and not in the subset.
    };

    Lit kept(Atom atom);
    Lit in_model(Atom atom);
    std::vector<Lit> body_fails(Rule const& rule);
    void encode(Rule const& rule);
    void require_a_dropped_atom();
    [[nodiscard]] std::vector<Lit> assumptions() const;

    RuleSet const& rules_;
    bool series_;
    SatSolver solver_;
    Interpretation const* model_ = nullptr;  // Of the running call.
    Valuation<Atom> const* certain_ = nullptr;
    Table<Atom, Variables> variables_;
    Valuation<RuleId> encoded_;
    std::vector<Lit> one_dropped_;
    Lit wants_one_dropped_ = Lit::always();  // Switches that clause on. A longer one may replace it.
};

}  // namespace bvasp::core
