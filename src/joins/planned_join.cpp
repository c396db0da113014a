#include "joins/planned_join.hpp"

#include <absl/container/flat_hash_set.h>

namespace bvasp::joins {
namespace {

constexpr double share_of_true_atoms = 0.05;  // A guess, which only serves to order the tables.

template <class Visit>
void for_each_variable(Variables variables, Visit visit) {
    for (; variables != 0; variables &= variables - 1) visit(static_cast<Variable>(std::countr_zero(variables)));
}

std::size_t column_of(Variable variable, Variables columns) {
    return static_cast<std::size_t>(std::popcount(columns & (only(variable) - 1)));
}

bool is_just(PlannedJoin::Formula const& formula, Variable variable) {
    return formula.size() == 1 && variables_in(formula) == only(variable);
}

}  // namespace

PlannedJoin::PlannedJoin(core::HeldConstraint constraint)
    : constraint_(std::move(constraint)), lists_(constraint_.tables.size()), plans_(constraint_.tables.size()) {
    for (std::uint32_t table = 0; table < constraint_.tables.size(); ++table) {
        shapes_.push_back(shape_of(constraint_.tables[table]));
        if (!std::ranges::all_of(constraint_.tables[table].literals, &Literal::constant)) open_tables_.push_back(table);
    }
    if (open_tables_.empty()) open_tables_.push_back(0);
    auto const true_rows = [&](std::uint32_t table) {
        return shapes_[table].true_share * static_cast<double>(constraint_.tables[table].literals.size());
    };
    full_plan_ = plan_for(std::ranges::min(open_tables_, {}, true_rows), std::nullopt);
    for (std::uint32_t const trigger : open_tables_) {
        for (std::uint32_t const target : open_tables_) {
            if (target != trigger) plans_[trigger].push_back(plan_for(trigger, target));
        }
        if (plans_[trigger].empty()) plans_[trigger].push_back(full_plan_);
    }
}

// Most atoms of an answer set's tables are false, so most negated ones are true.
PlannedJoin::Shape PlannedJoin::shape_of(core::HeldConstraint::Table const& table) const {
    Shape shape;
    for_each_variable(table.variables, [&](Variable variable) {
        std::size_t const column = column_of(variable, table.variables);
        absl::flat_hash_set<Value> seen;
        for (std::size_t row = 0; row < table.literals.size(); ++row) seen.insert(table[row][column]);
        shape.distinct.at(variable) = static_cast<double>(seen.size());
    });
    auto const negated = static_cast<double>(std::ranges::count_if(table.literals, &Literal::negated));
    shape.true_share = std::max(share_of_true_atoms, negated / static_cast<double>(table.literals.size() + 1));
    return shape;
}

PlannedJoin::Formula const* PlannedJoin::solution_for(Variable variable, Variables bound) const {
    for (auto const& [solved, formula] : constraint_.solutions) {
        if (solved == variable && (variables_in(formula) & ~bound) == 0) return &formula;
    }
    return nullptr;
}

Variables PlannedJoin::key_for(std::uint32_t table, Variables bound) const {
    Variables const own = constraint_.tables[table].variables;
    Variables key = own & bound;
    for_each_variable(own & ~bound,
                      [&](Variable variable) { key |= solution_for(variable, bound) != nullptr ? only(variable) : 0; });
    return key;
}

std::vector<PlannedJoin::Limit> PlannedJoin::limits_on(Variable variable, Variables bound) const {
    std::vector<Limit> limits;
    for (core::HeldConstraint::Test const& test : constraint_.tests) {
        if (test.left.size() != 1 || test.allows_less == test.allows_greater) continue;
        if (is_just(test.left[0], variable) && (variables_in(test.right[0]) & ~bound) == 0)
            limits.push_back({test.right[0], test.allows_less, !test.allows_equal});
        if (is_just(test.right[0], variable) && (variables_in(test.left[0]) & ~bound) == 0)
            limits.push_back({test.left[0], test.allows_greater, !test.allows_equal});
    }
    return limits;
}

std::vector<std::uint32_t> PlannedJoin::tests_between(std::optional<Variables> before, Variables after) const {
    std::vector<std::uint32_t> tests;
    for (std::uint32_t test = 0; test < constraint_.tests.size(); ++test) {
        Variables const needed = variables_in(constraint_.tests[test]);
        if ((needed & ~after) == 0 && (!before || (needed & ~*before) != 0)) tests.push_back(test);
    }
    return tests;
}

std::uint32_t PlannedJoin::index_for(std::uint32_t table, Variables key, std::optional<Variable> sorted_by) {
    auto const known = std::ranges::find_if(indexes_, [&](Index const& one) {
        return one.table == table && one.key == key && (!sorted_by || one.sorted_by == sorted_by);
    });
    if (known != indexes_.end()) return static_cast<std::uint32_t>(known - indexes_.begin());
    core::HeldConstraint::Table const& rows = constraint_.tables[table];
    Index index{table, key, sorted_by, Tuples(static_cast<std::size_t>(std::popcount(key)))};
    Columns const all_columns(rows.variables);
    Columns const key_columns(key);
    Binding binding{};
    std::vector<Row> order;
    for (Row const row : core::IdRange<Row>(0, rows.literals.size())) {
        all_columns.write(rows[core::index(row)], binding);
        index.group_of.push_back(index.keys.add(key_columns.read(binding)));
        order.push_back(row);
    }
    if (sorted_by) {
        index.sorted_column = column_of(*sorted_by, rows.variables);
        std::ranges::stable_sort(order, {}, [&](Row row) { return rows[core::index(row)][index.sorted_column]; });
    }
    index.rows = {index.keys.size(), [&](auto put) {
                      for (Row const row : order) put(index.group_of[row], row);
                  }};
    indexes_.push_back(std::move(index));
    return static_cast<std::uint32_t>(indexes_.size() - 1);
}

PlannedJoin::Step PlannedJoin::step_for(std::uint32_t table, Step::Takes takes, Variables bound) {
    Step step{takes};
    Variables const own = constraint_.tables[table].variables;
    Variables const key = key_for(table, bound);
    for_each_variable(key, [&](Variable variable) {
        bool const is_bound = (bound & only(variable)) != 0;
        step.key.push_back(is_bound ? Formula{{core::Operation::variable, variable}} : *solution_for(variable, bound));
    });
    std::optional<Variable> sorted_by;
    for_each_variable(takes == Step::Takes::true_rows ? 0 : own & ~key, [&](Variable variable) {
        std::vector<Limit> limits = limits_on(variable, bound);
        if (limits.size() <= step.limits.size()) return;
        step.limits = std::move(limits);
        sorted_by = variable;
    });
    step.index = index_for(table, key, sorted_by);
    step.tests = tests_between(bound, bound | own);
    if (takes == Step::Takes::true_rows && std::ranges::count(lists_[table], step.index) == 0)
        lists_[table].push_back(step.index);
    return step;
}

// The next table is always the one that is expected to give the fewest rows.
PlannedJoin::Plan PlannedJoin::plan_for(std::uint32_t trigger, std::optional<std::uint32_t> target) {
    Variables bound = constraint_.tables[trigger].variables;
    Plan plan{trigger, tests_between(std::nullopt, bound)};
    auto const takes = [&](std::uint32_t table) {
        if (table == target) return Step::Takes::target;
        return std::ranges::count(open_tables_, table) > 0 ? Step::Takes::true_rows : Step::Takes::facts;
    };
    auto const expected_rows = [&](std::uint32_t table) {
        auto const size = static_cast<double>(constraint_.tables[table].literals.size());
        double keys = 1;
        for_each_variable(key_for(table, bound), [&](Variable one) { keys *= shapes_[table].distinct.at(one); });
        return size / std::max(std::min(keys, size), 1.0) *
               (takes(table) == Step::Takes::true_rows ? shapes_[table].true_share : 1);
    };
    std::vector<std::uint32_t> left;
    for (std::uint32_t table = 0; table < constraint_.tables.size(); ++table) {
        if (table != trigger) left.push_back(table);
    }
    while (!left.empty()) {
        std::uint32_t const next = std::ranges::min(left, {}, expected_rows);
        plan.steps.push_back(step_for(next, takes(next), bound));
        bound |= constraint_.tables[next].variables;
        std::erase(left, next);
    }
    return plan;
}

}  // namespace bvasp::joins
