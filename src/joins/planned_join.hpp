// How to find the instances of a held constraint that are violated, or that are one literal short of that.
//
// A plan starts from a true row of one table, the trigger. It takes only true rows of the other tables, except for the
// target, of which it takes every row that is not false. There is a plan for each pair of trigger and target, so a
// search never walks over the many open rows of two tables at once.
#pragma once

#include "joins/relation.hpp"

namespace bvasp::joins {

/// It never changes, so all threads read one.
class PlannedJoin {
public:
    using Formula = core::HeldConstraint::Formula;

    /// The rows of a table, in groups that agree on some variables.
    struct Index {
        std::uint32_t table;
        Variables key;
        std::optional<Variable> sorted_by;  // Within each group.
        Tuples keys;
        core::Table<Row, Row> group_of{};
        core::Lists<Row, Row> rows{};
        std::size_t sorted_column = 0;
    };
    /// A bound on the variable by which the groups are sorted.
    struct Limit {
        Formula value;
        bool is_upper;
        bool is_strict;
    };
    struct Step {
        enum class Takes : std::uint8_t { facts, true_rows, target } takes;
        std::uint32_t index = 0;
        std::vector<Formula> key{};
        std::vector<Limit> limits{};
        std::vector<std::uint32_t> tests{};  // Those whose last variables it binds.
    };
    struct Plan {
        std::uint32_t trigger = 0;
        std::vector<std::uint32_t> first_tests{};
        std::vector<Step> steps{};
    };

    explicit PlannedJoin(core::HeldConstraint constraint);

    [[nodiscard]] core::HeldConstraint const& constraint() const { return constraint_; }
    [[nodiscard]] std::vector<Index> const& indexes() const { return indexes_; }
    /// The tables with a row that is no fact. If there are none, the first table counts as one.
    [[nodiscard]] std::vector<std::uint32_t> const& open_tables() const { return open_tables_; }
    /// A plan for each other open table as the target. With one open table, it has one plan without a target.
    [[nodiscard]] std::vector<Plan> const& plans_from(std::uint32_t trigger) const { return plans_[trigger]; }
    /// It has no target, and so finds the violated instances.
    [[nodiscard]] Plan const& full_plan() const { return full_plan_; }
    /// The indexes of a table through which some step takes true rows.
    [[nodiscard]] std::vector<std::uint32_t> const& lists_of(std::uint32_t table) const { return lists_[table]; }

private:
    struct Shape {
        std::array<double, most_variables> distinct{};  // The number of values of each variable.
        double true_share = 1;                          // A guess.
    };

    [[nodiscard]] Shape shape_of(core::HeldConstraint::Table const& table) const;
    [[nodiscard]] Formula const* solution_for(Variable variable, Variables bound) const;
    [[nodiscard]] Variables key_for(std::uint32_t table, Variables bound) const;
    [[nodiscard]] std::vector<Limit> limits_on(Variable variable, Variables bound) const;
    [[nodiscard]] std::vector<std::uint32_t> tests_between(std::optional<Variables> before, Variables after) const;
    std::uint32_t index_for(std::uint32_t table, Variables key, std::optional<Variable> sorted_by);
    Step step_for(std::uint32_t table, Step::Takes takes, Variables bound);
    Plan plan_for(std::uint32_t trigger, std::optional<std::uint32_t> target);

    core::HeldConstraint constraint_;
    std::vector<Shape> shapes_;
    std::vector<std::uint32_t> open_tables_;
    std::vector<Index> indexes_;
    std::vector<std::vector<std::uint32_t>> lists_;
    std::vector<std::vector<Plan>> plans_;
    Plan full_plan_;
};

}  // namespace bvasp::joins
