// From a theory's integers to the direct engine's propagator, and the decisions on their values.
//
// A narrow domain gets a literal for each bound in advance, so that learnt clauses can speak of values. A wide one gets
// one only when a decision needs it.
#pragma once

#include "direct/core.hpp"
#include "direct/linears.hpp"
#include "sat/integer_sink.hpp"

namespace bvasp::core {

class NativeIntegers final : public IntegerSink {
public:
    NativeIntegers(Core& core, Tuning const& tuning) : core_(core), tuning_(tuning) {}

    void add_variable(System::Variable const& variable) override;
    void add_constraint(System::Constraint const& constraint) override;
    /// Call it once, after the first constraints.
    void add_bound_literals();
    /// In a model.
    [[nodiscard]] Weight value(IntegerId id) const { return linears_->bounds().lower(View(id)); }

private:
    Lit new_literal(View view, Weight value);
    void imply(System::Constraint const& constraint);
    std::optional<Lit> split();

    Core& core_;
    Tuning const& tuning_;
    Linears* linears_ = nullptr;
    Table<IntegerId, std::uint32_t> splits_{0};
    Table<IntegerId, bool> in_long_constraint_{false};
};

}  // namespace bvasp::core
