// A request as plain rules, with what the counter must know of their atoms.
//
// One large sum is taken out of the rules, since it would tie all components together. Each component is then counted
// by the weight that it adds, and only the total is held against the sum's bounds.
#pragma once

#include "count/circuit.hpp"
#include "count/request.hpp"
#include "engine/direct_engine.hpp"
#include "translate/translation.hpp"

namespace bvasp::count {

/// The direct engine on some rules, for its propagation. It learns nothing while it is walked.
class Propagation {
public:
    Propagation(core::RuleSet rules, core::Tuning const& tuning, core::Stop const& stop);

    [[nodiscard]] core::Structure const& structure() const { return problem_.structure; }
    [[nodiscard]] core::RuleSet const& rules() const { return rules_; }
    core::Core& core() { return engine_.core(); }
    [[nodiscard]] core::Lit lit(core::Literal literal) const { return lits_[literal.id()] ^ literal.negated(); }
    [[nodiscard]] bool is_true(core::Literal literal) const { return trail_.is_true(lit(literal)); }
    [[nodiscard]] bool is_open(core::Atom atom) const { return trail_.is_open(lits_[atom]); }

private:
    core::RuleSet rules_;
    core::Problem problem_{rules_, false};
    core::Settings settings_;
    core::Translation translation_;
    core::DirectEngine engine_;
    core::Trail const& trail_ = engine_.core().trail();
    core::Table<core::Atom, core::Lit> lits_;
};

struct CountedProgram {
    /// The rules are lowered, and have no head cycle. The request must leave them an answer set.
    CountedProgram(core::RuleSet rules, core::Objective const& objective, Request const& request,
                   core::Tuning const& tuning, core::Stop const& stop);

    std::unique_ptr<Propagation> engine;  // At level 0. The atoms of the given rules keep their numbers.
    core::Table<core::Literal, Weight> weights;
    Range range;
    std::vector<core::Atom> shares;  // For each of the request's, an atom that holds with it.
    core::Valuation<core::Atom> has_share;
    core::Valuation<core::Atom> tells;  // Answer sets that differ in it are two.
    /// The rules define it, whatever the values of the other atoms: it is not chosen, and on no loop through negation.
    core::Valuation<core::Atom> is_derived;
    /// It is derived, and has neither a weight nor a share nor a part in the projection. So while no rule that matters
    /// reads it, it does not change the count.
    core::Valuation<core::Atom> is_dispensable;
};

}  // namespace bvasp::count
