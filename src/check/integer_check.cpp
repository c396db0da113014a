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

bool is_met(IntegerStatement const& one, Table<IntegerId, Weight> const& values) {
    using Kind = IntegerStatement::Kind;
    if (one.kind == Kind::distinct || one.kind == Kind::disjoint) {
        std::vector<std::pair<Exact, Weight>> intervals;
        for (std::size_t i = 0; i < one.parts.size(); ++i)
            intervals.emplace_back(evaluate(one.parts[i], values), one.ranges[i].second);
        std::sort(intervals.begin(), intervals.end());
        return std::ranges::adjacent_find(intervals, [](auto const& a, auto const& b) {
                   return a.first + a.second > b.first;
               }) == intervals.end();
    }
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
        if ((one.strict || model[one.atom]) && is_met(one, values) != model[one.atom])
            return fmt::format("the values do not fit the constraint of atom {}", index(one.atom));
    }
    if (integers.objective && evaluate(*integers.objective, values) != values[system.objective])
        return "the costs are not the objective's value";
    return std::nullopt;
}

}  // namespace bvasp::core
