#include "joins/matcher.hpp"

namespace bvasp::joins {

Matcher::Matcher(PlannedJoin const& join) : join_(join), stacks_(join.indexes().size()) {
    for (std::uint32_t const table : join.open_tables()) {
        for (std::uint32_t const index : join.lists_of(table)) {
            stacks_[index].top.assign(join.indexes()[index].keys.size(), no_row);
            stacks_[index].below.resize(join.indexes()[index].group_of.size());
        }
    }
}

void Matcher::enter(Part part) {
    for (std::uint32_t const index : join_.lists_of(part.table)) {
        Stacks& stacks = stacks_[index];
        stacks.below[part.row] = std::exchange(stacks.top[join_.indexes()[index].group_of[part.row]], part.row);
    }
}

void Matcher::leave(Part part) {
    for (std::uint32_t const index : join_.lists_of(part.table))
        stacks_[index].top[join_.indexes()[index].group_of[part.row]] = stacks_[index].below[part.row];
}

void Matcher::find_violations(std::function<bool(Part)> const& holds,
                              std::function<bool(std::span<Part const>)> const& found) {
    std::vector<Part> entered;
    for (std::uint32_t const table : join_.open_tables()) {
        std::size_t const rows = join_.constraint().tables[table].literals.size();
        visits_ += static_cast<std::int64_t>(rows);
        for (Row const row : core::IdRange<Row>(0, rows)) {
            if (holds({table, row})) enter(entered.emplace_back(Part{table, row}));
        }
    }
    PlannedJoin::Plan const& plan = join_.full_plan();
    auto const never = [](Part /*part*/) { return false; };
    auto const report = [&](std::span<Part const> parts, std::optional<Part> /*target*/) { return found(parts); };
    for (Part const part : entered) {
        if (part.table == plan.trigger && !match(plan, part.row, never, report)) break;
    }
    for (std::size_t i = entered.size(); i-- > 0;) leave(entered[i]);
}

Value Matcher::run(PlannedJoin::Formula const& formula) {
    using core::Operation;
    if (operands_.size() < formula.size()) operands_.resize(formula.size());
    std::size_t size = 0;
    for (auto const [operation, number] : formula) {
        if (operation == Operation::variable || operation == Operation::constant) {
            operands_[size++] = operation == Operation::constant ? number : binding_[static_cast<std::size_t>(number)];
        } else {
            Value const second = operation >= Operation::add ? operands_[--size] : 0;
            operands_[size - 1] = calculate(operation, operands_[size - 1], second);
        }
    }
    return operands_[0];
}

bool Matcher::bind(Part part, std::span<std::uint32_t const> tests) {
    ++visits_;
    core::HeldConstraint::Table const& table = join_.constraint().tables[part.table];
    Variables rest = table.variables;
    for (Value const value : table[core::index(part.row)]) {
        binding_[static_cast<std::size_t>(std::countr_zero(rest))] = value;
        rest &= rest - 1;
    }
    return std::ranges::all_of(tests, [this](std::uint32_t number) {
        core::HeldConstraint::Test const& test = join_.constraint().tests[number];
        for (std::size_t i = 0; i < test.left.size(); ++i) {
            Value const left = evaluate(test.left[i]);
            Value const right = evaluate(test.right[i]);
            if (left != right) return left < right ? test.allows_less : test.allows_greater;
        }
        return test.allows_equal;
    });
}

std::optional<Row> Matcher::group_for(PlannedJoin::Step const& step) {
    ++visits_;
    key_.resize(step.key.size());
    for (std::size_t i = 0; i < key_.size(); ++i) key_[i] = evaluate(step.key[i]);
    return join_.indexes()[step.index].keys.find(key_);
}

std::span<Row const> Matcher::rows_within_limits(PlannedJoin::Step const& step, Row group) {
    PlannedJoin::Index const& index = join_.indexes()[step.index];
    core::HeldConstraint::Table const& table = join_.constraint().tables[index.table];
    std::span<Row const> rows = index.rows[group];
    for (auto const& [formula, is_upper, is_strict] : step.limits) {
        Value const first_above = evaluate(formula) + (is_upper != is_strict ? 1 : 0);
        auto const is_below = [&](Row row) { return table[core::index(row)][index.sorted_column] < first_above; };
        auto const below = static_cast<std::size_t>(std::ranges::partition_point(rows, is_below) - rows.begin());
        rows = is_upper ? rows.first(below) : rows.subspan(below);
    }
    visits_ += std::ssize(rows) / 4;  // A false row is passed over quickly.
    return rows;
}

void write_out(core::HeldConstraint constraint, core::RuleSet& rules) {
    PlannedJoin const join(std::move(constraint));
    std::vector<Literal> body;
    Matcher(join).find_violations([](Matcher::Part /*part*/) { return true; },
                                  [&](std::span<Matcher::Part const> parts) {
                                      body.clear();
                                      for (auto const [table, row] : parts)
                                          body.push_back(join.constraint().tables[table].literals[core::index(row)]);
                                      std::erase(body, Literal::always());
                                      rules.add({{}, body});
                                      return true;
                                  });
}

}  // namespace bvasp::joins
