// From a theory's integers to the direct engine's propagators, and the decisions on their values.
//
// A narrow domain gets a literal for each bound in advance, so that learnt clauses can speak of values, and so does the
// start of a task. Any other gets one only when a decision needs it.
#pragma once

#include "direct/core.hpp"
#include "direct/resources.hpp"
#include "sat/integer_sink.hpp"

namespace bvasp::core {

class NativeIntegers final : public IntegerSink {
public:
    NativeIntegers(Core& core, Tuning const& tuning) : core_(core), tuning_(tuning) {}

    void add_variable(System::Variable const& variable) override;
    void add_constraint(System::Constraint const& constraint) override;
    void add_resource(System::Resource const& given) override;
    /// Call it after the constraints of each step.
    void end_step(std::span<IntegerId const> maximized);
    /// Makes these literals the binary digits of the variable's distance from `lower`, so that a listing can split on
    /// them. A search does better without.
    void tie_digits(IntegerId id, Weight lower, std::span<Lit const> digits);
    [[nodiscard]] bool has_digits(IntegerId id) const { return variables_[id].has_digits; }
    /// In a model.
    [[nodiscard]] Weight value(IntegerId id) const { return linears_->bounds().lower(variables_[id].view); }

private:
    struct Variable {
        View view;  // The propagator has variables for digits too, so its numbers differ.
        bool in_long_constraint = false;
        bool has_digits = false;
        Weight length =
            0;  // Of the longest task that it starts, on a resource that has no order literals for all pairs.
    };

    View new_view(Weight lower, Weight upper);
    Lit new_literal(View view, Weight value);
    void add_literal(Lit lit, View view, Weight value);
    void add_literal_for(View view, Weight value);
    void add_start_literals(std::span<Variable const> variables);
    void imply(System::Constraint const& constraint);
    std::optional<View> next_maximized();
    std::optional<Lit> split();

    Core& core_;
    Tuning const& tuning_;
    Linears* linears_ = nullptr;
    Resources* resources_ = nullptr;
    Table<IntegerId, Variable> variables_{Variable{}};
    std::size_t earlier_variables_ = 1;  // Of the steps that have ended.
    std::vector<IntegerId> maximized_;
    std::size_t next_maximized_ = 0;
    Table<IntegerId, std::uint32_t> splits_{0};  // By the propagator's numbers.
};

}  // namespace bvasp::core
