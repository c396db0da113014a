// Linear constraints on integers, by bounds.
//
// A constraint on two variables with unit weights is an arc in a graph. Arcs are switched on one at a time, and the
// bounds spread along them; if that comes back to the new arc, it closes a cycle, whatever the domains are. Longer
// constraints wait for the arcs. An explanation follows the reasons of the bounds back to literals, and asks of each
// bound only as much as it needs. linear_derivation.cpp deals with cycles of longer constraints.
#pragma once

#include <deque>
#include <functional>

#include "base/tuning.hpp"
#include "direct/integer_bounds.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

class Linears final : public Propagator {
public:
    /// True literals, and bounds that hold.
    struct Premises {
        std::vector<Lit> lits;
        std::vector<Bound> bounds;

        void clear() { lits.clear(), bounds.clear(); }
    };

    Linears(Trail& trail, std::uint8_t kind, Tuning const& tuning) : Propagator(trail, kind), tuning_(tuning) {
        premises_.push_back({});
    }

    IntegerId add_variable(Weight lower, Weight upper);
    /// The condition implies that the terms, with positive weights, add up to at most the bound.
    void add_constraint(Lit condition, std::vector<Weighted<View>> terms, Weight bound);
    /// The terms, which are a variable and its binary digits, add up to just that. Once all digits have values, the
    /// variable is fixed without a decision.
    void add_digit_sum(std::vector<Weighted<View>> terms, Weight total);
    /// The literal is true exactly if the view is at least the value. Above level 0, both must be open.
    void add_literal(Lit lit, View view, Weight value);
    [[nodiscard]] bool has_literal(View view, Weight value) const;

    [[nodiscard]] IntegerBounds const& bounds() const { return bounds_; }
    /// When all literals have values: nothing if the lower bounds are a solution, and else a variable to split.
    std::optional<View> unsettled();

    /// It is called once, if a branch ever has far more steps than there are variables.
    void on_long_trail(std::function<void()> call) { on_long_trail_ = std::move(call); }

    // For another propagator on these bounds. It calls propagate() after its inferences.
    void watch(IntegerId id) { is_watched_[id] = true; }
    /// Visits the watched variables whose bounds have changed since the last call.
    template <class Visit>
    void take_changes(Visit visit) {
        for (IntegerId const id : changes_) visit(id);
        changes_.clear();
    }
    /// Both return false on a conflict.
    bool infer(Bound bound, Premises const& premises);
    bool infer(Lit lit, Premises const& premises);
    /// False once so many bounds have been pushed since the last decision that only conflicts are still worth finding.
    [[nodiscard]] bool may_push() const { return pushes_left_ > 0; }

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    using Source = IntegerBounds::Source;
    struct Constraint {
        Lit condition;
        Weight bound;
        bool is_arc;
        bool queued = false;
        bool ties_digits = false;
        std::uint32_t premises = 0;  // The row of the further conditions that a derived constraint has.
        std::uint32_t round = 0;     // In which it last pushed a bound,
        std::uint32_t pushes = 0;    // and how often it did so then.
    };
    /// The premises imply that the terms add up to at most the bound.
    struct Derived {
        std::vector<Weighted<View>> terms;
        Weight bound;
        std::vector<Lit> premises{};
    };
    /// What another propagator has concluded: a bound, or else the literal. Its premises are the rows with its number.
    struct Inference {
        std::uint32_t level;
        std::optional<Bound> bound;
        Lit lit;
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
        enum class Kind : std::uint8_t { bound, crossing, violation, cycle, inference } kind;
        std::uint32_t place;
        std::uint32_t time;        // Of the bounds. For a cycle, the start of its literals.
        std::uint32_t constraint;  // Or an inference.
        View view;
        Weight value;
    };

    void add_limit(View view, Limit limit);
    Reason cause(Cause::Kind kind, std::uint32_t constraint, View view = {}, Weight value = 0);
    bool raise(View view, Weight value, Source source);
    bool raise_by(Lit lit, View view, Weight value);
    [[nodiscard]] bool is_negligible(View view, Weight value) const;
    bool spread(std::optional<View> source = std::nullopt);
    bool fail_on_cycle(View source, View last, std::uint32_t closing);
    bool switch_on(std::uint32_t id);
    bool take_fresh();
    void look_around(View view);
    bool revise(std::uint32_t id);
    void count_push(std::uint32_t id, View view);
    void begin_round();
    void enqueue(std::uint32_t id);
    std::uint32_t record(std::optional<Bound> bound, Lit lit, Premises const& premises);

    [[nodiscard]] Weight slack_of(std::span<Weighted<View> const> terms, Weight bound) const;
    [[nodiscard]] Derived as_derived(std::uint32_t id) const;
    bool eliminate(Derived& sum, View view, std::uint32_t id) const;
    bool eliminate_latest(Derived& sum, std::uint32_t& time, std::uint32_t since) const;
    void add_derived(Derived sum);
    void derive_from_cycle(std::uint32_t id, View view);
    void derive_from_conflict(std::uint32_t id);

    void need(View view, Weight value) const;
    void need_terms(std::uint32_t id, std::uint32_t time, std::optional<Weighted<View>> pushed) const;
    void expand(std::uint32_t step, Weight value, std::vector<Lit>& rest) const;
    void need_premises(std::uint32_t inference, std::vector<Lit>& rest) const;
    bool repeat_inferences(Table<View, Weight>& lower, std::function<bool(Lit)> const& holds, bool& changed) const;

    Tuning const& tuning_;
    IntegerBounds bounds_;
    std::vector<Constraint> constraints_;
    Rows<Weighted<View>> terms_;
    Rows<Lit> premises_;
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
    std::uint32_t round_ = 0;  // Counts the decisions and backtracks.
    std::function<void()> on_long_trail_;

    std::vector<std::uint32_t> derived_;  // Those that wait for their first revision.
    std::int64_t derived_count_ = 0;
    std::int64_t sum_count_ = 0;  // Of the constraints that are no arcs.
    std::int64_t failed_derivations_ = 0;

    Table<IntegerId, bool> is_watched_{false};
    std::vector<IntegerId> changes_;
    std::vector<Inference> inferences_;
    Rows<Lit> inferred_from_lits_;
    Rows<Bound> inferred_from_bounds_;

    std::vector<Cause> causes_;
    std::vector<Lit> cycles_;
    mutable std::vector<std::pair<std::uint32_t, Weight>>
        needs_;  // A heap of steps, each with the bound that is asked of it.
};

}  // namespace bvasp::core
