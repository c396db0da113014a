// The time steps of a program that describes change, told from its dependencies alone.
//
// A chosen atom is an action. It comes one step after its preconditions: the body of its rule, and what a constraint
// of two literals requires of it. Any other atom belongs to the last step that it depends on. An atom that a rule of a
// later step reads is part of the state. All this is a guess, which decides where to look but never what is true.
#pragma once

#include "program/structure.hpp"

namespace bvasp::core {

class Timeline {
public:
    explicit Timeline(Structure const& structure);

    [[nodiscard]] std::uint32_t step_count() const { return static_cast<std::uint32_t>(states_.keys()); }
    [[nodiscard]] std::uint32_t step(Atom atom) const { return steps_[atom]; }
    [[nodiscard]] bool in_state(Atom atom) const { return in_state_[atom]; }
    [[nodiscard]] std::span<Atom const> state(std::uint32_t step) const { return states_[Step{step}]; }
    /// The atoms of the step, each after those that it depends on.
    [[nodiscard]] std::span<Atom const> atoms(std::uint32_t step) const { return atoms_[Step{step}]; }
    /// The constraints whose last atom is of the step.
    [[nodiscard]] std::span<RuleId const> constraints(std::uint32_t step) const { return constraints_[Step{step}]; }

private:
    enum class Step : std::uint32_t {};

    Table<Atom, std::uint32_t> steps_;
    Valuation<Atom> in_state_;
    Lists<Step, Atom> atoms_;
    Lists<Step, Atom> states_;
    Lists<Step, RuleId> constraints_;
};

}  // namespace bvasp::core
