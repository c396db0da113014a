#include "check/integer_check.hpp"

#include <fmt/format.h>

namespace bvasp::core {
namespace {

__extension__ using Exact = __int128;

Exact evaluate(LinearExpression const& expression, Table<IntegerId, Weight> const& values) {
    Exact total = expression.constant;
    for (auto const [id, weight] : expression.terms) total += Exact{weight} * values[id];
    return total;
}

// At equal times, the ends of tasks sort before the starts.
bool keeps_to_capacity(IntegerStatement const& one, Table<IntegerId, Weight> const& values,
                       Interpretation const& model) {
    std::vector<std::pair<Exact, Weight>> changes;
    for (std::size_t i = 0; i < one.parts.size(); ++i) {
        auto const [present, length, use] = one.tasks[i];
        Exact const start = evaluate(one.parts[i], values);
        if (model[present]) changes.insert(changes.end(), {{start, use}, {start + length, -use}});
    }
    std::sort(changes.begin(), changes.end());
    Exact load = 0;
    return one.capacity >= 0 &&
           std::ranges::all_of(changes, [&](auto const& change) { return (load += change.second) <= one.capacity; });
}

bool is_met(IntegerStatement const& one, Table<IntegerId, Weight> const& values, Interpretation const& model) {
    using Kind = IntegerStatement::Kind;
    if (one.has_tasks()) return keeps_to_capacity(one, values, model);
    Exact const value = evaluate(one.parts[0], values);
    if (one.kind == Kind::domain)
        return std::ranges::any_of(one.ranges,
                                   [&](auto const& range) { return range.first <= value && value <= range.second; });
    return one.kind == Kind::at_most ? value <= 0 : (value == 0) == (one.kind == Kind::equal);
}

}  // namespace

std::optional<std::string> integer_fault(Integers const& integers, Interpretation const& model) {
    auto const& system = integers.system;
    Table<IntegerId, Weight> values(system.variables.size());
    for (IntegerId const id : system.ids()) {
        values[id] = system.value(id, model);
        if (values[id] > system.variables[id].upper) return fmt::format("integer {} is out of range", index(id));
    }
    for (IntegerStatement const& one : integers.statements) {
        if ((one.strict || model[one.atom]) && is_met(one, values, model) != model[one.atom])
            return fmt::format("the values do not fit the constraint of atom {}", index(one.atom));
    }
    values[IntegerId::none] = 1;
    for (IntegerDefinition const& one : integers.definitions) {
        if (values[one.variable] != (model[one.condition] ? evaluate(one.value, values) * values[one.factor] : 0))
            return fmt::format("integer {} is not the value of its term", index(one.variable));
    }
    for (IntegerObjective const& one : integers.objectives) {
        if (evaluate(one.sum, values) != values[one.variable]) return "the costs are not the objective's value";
    }
    return std::nullopt;
}

}  // namespace bvasp::core
