// Runs the user's propagators in the direct engine.
#pragma once

#include "engine/propagator_view.hpp"
#include "sat/blaster.hpp"
#include "task/user_propagators.hpp"
#include "translate/completion.hpp"

namespace bvasp::core {

class PropagatorBridge final : public Supervisor, public bvasp::Propagator::Control {
public:
    PropagatorBridge(Core& core, Theory& theory, Blaster& blaster, UserPropagators& user_propagators)
        : core_(core), theory_(theory), blaster_(blaster), user_propagators_(user_propagators), view_(core) {
        core.supervise(this);
    }

    /// Goes to level 0, and takes in the program's new atoms.
    void catch_up(Completion const& completion);
    /// Clauses for one query hold only while this literal does.
    void set_guard(Lit guard) { guard_ = guard; }
    /// The atoms that last for this query.
    [[nodiscard]] std::vector<Term> const& passing_symbols() const { return passing_; }

    bool review() override;
    void leave_level() override;
    Lit overrule(Lit decision) override;

    [[nodiscard]] bvasp::Propagator::Assignment const& assignment() const override { return view_; }
    void watch(bvasp::Literal literal) override { user().watch(view_.checked(literal)).active = true; }
    void unwatch(bvasp::Literal literal) override { user().watch(view_.checked(literal)).active = false; }
    [[nodiscard]] bool watches(bvasp::Literal literal) const override {
        return user().is_watching(view_.checked(literal));
    }
    bool propagate() override;
    bool add_clause(std::vector<bvasp::Literal> const& clause, bvasp::Propagator::Lifetime lifetime) override;
    bvasp::Atom add_atom() override;

private:
    /// How far a user propagator has followed the search.
    struct Following {
        std::size_t seen = 0;                                                     // Of the view's trail.
        std::vector<std::pair<std::size_t, std::vector<bvasp::Literal>>> told{};  // By level.
        std::optional<std::size_t> checked{};  // The size of the trail at its last check, if nothing was undone since.
    };

    [[nodiscard]] UserPropagator& user() const { return user_propagators_.all[current_]; }
    std::vector<bvasp::Literal>& told_on_this_level();
    void tell_changes();
    void check();

    Core& core_;
    Theory& theory_;
    Blaster& blaster_;
    UserPropagators& user_propagators_;
    PropagatorView view_;
    Lit guard_ = Lit::always();
    std::size_t atom_count_ = 1;  // Without those that last for one query.
    std::vector<Term> passing_;
    std::size_t kept_ = 0;
    std::vector<Following> following_;
    std::size_t current_ = 0;
    std::vector<bvasp::Literal> changes_;
};

}  // namespace bvasp::core
