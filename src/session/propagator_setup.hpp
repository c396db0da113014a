// What the user's propagators may do before a query.
#pragma once

#include "program/program.hpp"
#include "session/access.hpp"
#include "task/user_propagators.hpp"

namespace bvasp::core {

class PropagatorSetup final : public bvasp::Propagator::Setup {
public:
    /// Translates what the program has gained, and returns the assignment at level 0.
    using CatchUp = std::function<bvasp::Propagator::Assignment const&()>;

    PropagatorSetup(UserPropagator& user, Builder& builder, CatchUp catch_up)
        : user_(user), builder_(builder), catch_up_(std::move(catch_up)) {}

    [[nodiscard]] bvasp::Propagator::Assignment const& assignment() const override { return catch_up_(); }
    void watch(bvasp::Literal literal) override { user_.watch(checked(literal)).active = true; }
    void unwatch(bvasp::Literal literal) override { user_.watch(checked(literal)).active = false; }
    [[nodiscard]] bool watches(bvasp::Literal literal) const override { return user_.is_watching(checked(literal)); }
    bool propagate() override { return !catch_up_().has_conflict(); }
    Builder& program() override { return builder_; }
    void set_checks(bvasp::Propagator::Checks checks) override { user_.checks = checks; }
    void set_undo_after_checks(bool wanted) override { user_.undo_after_checks = wanted; }

private:
    [[nodiscard]] Literal checked(bvasp::Literal literal) const {
        return Access::data(builder_)->checked_literal(literal);
    }

    UserPropagator& user_;
    Builder& builder_;
    CatchUp catch_up_;
};

}  // namespace bvasp::core
