// Carries out the plans of a held constraint, on the rows that its caller says are true.
#pragma once

#include "joins/arithmetic.hpp"
#include "joins/planned_join.hpp"

namespace bvasp::joins {

class Matcher {
public:
    /// A row of a table.
    struct Part {
        std::uint32_t table;
        Row row;
    };

    /// The join must outlive it.
    explicit Matcher(PlannedJoin const& join);

    /// A row of an open table turns true, or stops being so. Rows leave in the reverse order of entering.
    void enter(Part part);
    void leave(Part part);

    /// Calls `found(true_parts, target)` for the plan's instances with this row of the trigger, until that returns
    /// false. The facts of closed tables are not among the parts. It passes over each row of the target once
    /// `is_false(part)` holds. Returns whether it has come to its end.
    template <class IsFalse, class Found>
    bool match(PlannedJoin::Plan const& plan, Row row, IsFalse is_false, Found found) {
        parts_.assign(1, {plan.trigger, row});
        target_.reset();
        return !bind(parts_[0], plan.first_tests) || descend(plan.steps, is_false, found);
    }

    /// Calls `found(parts)` for the instances whose rows all hold, until that returns false. No row may have entered.
    void find_violations(std::function<bool(Part)> const& holds,
                         std::function<bool(std::span<Part const>)> const& found);

    /// The rows and groups that it has looked at since the last call.
    std::int64_t take_visits() { return std::exchange(visits_, 0); }

private:
    static constexpr Row no_row{~std::uint32_t{0}};
    /// For each group of an index, a stack of its true rows.
    struct Stacks {
        core::Table<Row, Row> top;
        core::Table<Row, Row> below;
    };

    Value evaluate(PlannedJoin::Formula const& formula) {
        if (formula.size() > 1) return run(formula);
        auto const [operation, number] = formula[0];
        return operation == core::Operation::constant ? number : binding_[static_cast<std::size_t>(number)];
    }
    Value run(PlannedJoin::Formula const& formula);
    /// Gives the row's values to its variables, and returns whether the tests pass.
    bool bind(Part part, std::span<std::uint32_t const> tests);
    std::optional<Row> group_for(PlannedJoin::Step const& step);
    std::span<Row const> rows_within_limits(PlannedJoin::Step const& step, Row group);

    template <class IsFalse, class Found>
    // NOLINTNEXTLINE(misc-no-recursion): once for each table
    bool descend(std::span<PlannedJoin::Step const> steps, IsFalse& is_false, Found& found) {
        using Takes = PlannedJoin::Step::Takes;
        if (steps.empty()) return found(std::span<Part const>(parts_), target_);
        PlannedJoin::Step const& step = steps[0];
        std::optional<Row> const group = group_for(step);
        if (!group) return true;
        std::uint32_t const table = join_.indexes()[step.index].table;
        if (step.takes == Takes::true_rows) {
            Stacks const& stacks = stacks_[step.index];
            for (Row row = stacks.top[*group]; row != no_row && !(target_ && is_false(*target_));
                 row = stacks.below[row]) {
                if (!bind({table, row}, step.tests)) continue;
                parts_.push_back({table, row});
                if (!descend(steps.subspan(1), is_false, found)) return false;
                parts_.pop_back();
            }
            return true;
        }
        bool const is_target = step.takes == Takes::target;
        for (Row const row : rows_within_limits(step, *group)) {
            if ((is_target && is_false(Part{table, row})) || !bind({table, row}, step.tests)) continue;
            if (is_target) target_ = {table, row};
            if (!descend(steps.subspan(1), is_false, found)) return false;
            if (is_target) target_.reset();
        }
        return true;
    }

    PlannedJoin const& join_;
    std::vector<Stacks> stacks_;  // By index.
    Binding binding_{};
    std::vector<Part> parts_;
    std::optional<Part> target_;
    std::vector<Value> key_;
    std::vector<Value> operands_;
    std::int64_t visits_ = 0;
};

/// Adds all instances of the constraint.
void write_out(core::HeldConstraint constraint, core::RuleSet& rules);

}  // namespace bvasp::joins
