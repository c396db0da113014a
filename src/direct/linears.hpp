// Linear constraints on integers, by bounds.
//
// A constraint on two variables with unit weights is an arc in a graph. Arcs are switched on one at a time, and the
// bounds spread along them; if that comes back to the new arc, it closes a cycle, whatever the domains are. Longer
// constraints wait for the arcs. An explanation follows the reasons of the bounds back to literals, and asks of each
// bound only as much as it needs.
#pragma once

#include <deque>
#include <functional>

#include "direct/integer_bounds.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

class Linears final : public Propagator {
public:
    using Propagator::Propagator;

    void add_variable(Weight lower, Weight upper);
    /// The condition implies that the terms, with positive weights, add up to at most the bound.
    void add_constraint(Lit condition, std::vector<Weighted<View>> terms, Weight bound);
    /// The literal is true exactly if the view is at least the value. Above level 0, both must be open.
    void add_literal(Lit lit, View view, Weight value);
    [[nodiscard]] bool has_literal(View view, Weight value) const;

    [[nodiscard]] IntegerBounds const& bounds() const { return bounds_; }
    /// When all literals have values: nothing if the lower bounds are a solution, and else a variable to split.
    std::optional<View> unsettled();

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    struct Constraint {
        Lit condition;
        Weight bound;
        bool is_arc;
        bool queued = false;
    };
    /// From a view that reaches the value, the literal follows. The converse holds if it is exact.
    struct Limit {
        Weight value;
        Lit lit;
        bool exact;
    };
    /// The view that it belongs to, plus the other, is at most the bound.
    struct Arc {
        View other;
        Lit condition;
        Weight bound;
        std::uint32_t constraint;
    };
    struct Cause {
        enum class Kind : std::uint8_t { bound, crossing, violation, cycle } kind;
        std::uint32_t place;
        std::uint32_t time;  // Of the bounds. For a cycle, the start of its literals.
        std::uint32_t constraint;
        View view;
        Weight value;
    };

    void add_limit(View view, Limit limit);
    Reason cause(Cause::Kind kind, std::uint32_t constraint, View view = {}, Weight value = 0);
    bool raise(View view, Weight value, std::uint32_t constraint, Lit lit = {});
    bool spread(std::optional<View> source = std::nullopt);
    bool fail_on_cycle(View source, View last, std::uint32_t closing);
    bool switch_on(std::uint32_t id);
    bool take_fresh();
    void look_around(View view);
    bool revise(std::uint32_t id);
    void enqueue(std::uint32_t id);

    void need(View view, Weight value) const;
    void need_terms(std::uint32_t id, std::uint32_t time, std::optional<Weighted<View>> pushed) const;
    void expand(std::uint32_t step, Weight value, std::vector<Lit>& rest) const;

    IntegerBounds bounds_;
    std::vector<Constraint> constraints_;
    Rows<Weighted<View>> terms_;
    std::vector<std::uint32_t> unsafe_;  // The constraints that the lower bounds may violate.
    std::size_t next_unsafe_ = 0;
    Occurrences<std::uint32_t> guarded_;
    Occurrences<Weighted<View>> triggers_;
    Table<View, std::vector<Limit>> limits_{2};  // The lowest first.
    Table<View, std::vector<Arc>> arcs_{2};
    Table<View, std::vector<Arc>> active_arcs_{2};
    Table<View, std::vector<std::uint32_t>> readers_{2};
    std::vector<std::pair<View, std::uint32_t>> activations_;  // With their levels.
    std::vector<std::uint32_t> fresh_constraints_;
    std::vector<std::pair<View, Limit>> fresh_limits_;

    std::vector<View> risen_;    // To spread from,
    std::vector<View> touched_;  // and to look around.
    Table<View, std::uint8_t> marks_{0, 0};
    std::deque<std::uint32_t> queue_;
    std::int64_t pushes_left_ = 0;
    std::uint32_t pushing_level_ = Trail::most_levels;

    std::vector<Cause> causes_;
    std::vector<Lit> cycles_;
    mutable std::vector<std::pair<std::uint32_t, Weight>>
        needs_;  // A heap of steps, each with the bound that is asked of it.
};

}  // namespace bvasp::core
