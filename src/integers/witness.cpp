#include "integers/witness.hpp"

#include <numeric>
#include <queue>

#include "base/lists.hpp"

namespace bvasp::core {
namespace {

/// `to` is at least `from` plus the length.
struct Gap {
    IntegerId from;
    IntegerId to;
    Weight length;
};

// For "sign times the expression is at most `most`".
Gap gap_of(LinearExpression const& expression, Weight sign, Weight most) {
    Gap gap{IntegerId::none, IntegerId::none, sign * expression.constant - most};
    for (auto const [id, weight] : expression.terms) (sign * weight > 0 ? gap.from : gap.to) = id;
    return gap;
}

std::vector<Gap> gaps_in_force(Integers const& integers, Interpretation const& model,
                               Table<IntegerId, Weight> const& values) {
    using Kind = IntegerStatement::Kind;
    std::vector<Gap> gaps;
    for (IntegerStatement const& one : integers.statements) {
        LinearExpression const& expression = one.parts[0];
        if ((!one.strict && !model[one.atom]) || expression.terms.empty()) continue;
        Weight value = expression.constant;
        for (auto const [id, weight] : expression.terms) value += weight * values[id];
        if (value <= 0) gaps.push_back(gap_of(expression, 1, value < 0 && one.kind != Kind::at_most ? -1 : 0));
        if (value > 0 || (value == 0 && one.kind != Kind::at_most))
            gaps.push_back(gap_of(expression, -1, value > 0 ? -1 : 0));
    }
    return gaps;
}

// For each variable, one that stands for all those that some constraint ties to it.
Table<IntegerId, IntegerId> parts_of(Integers const& integers) {
    Table<IntegerId, IntegerId> parts{IntegerId::none};
    for (IntegerId const id : integers.system.ids()) parts.push_back(id);
    auto const root = [&](IntegerId id) {
        while (parts[id] != id) id = parts[id] = parts[parts[id]];
        return id;
    };
    for (IntegerStatement const& one : integers.statements) {
        if (auto const& terms = one.parts[0].terms; terms.size() == 2) parts[root(terms[0].item)] = root(terms[1].item);
    }
    for (IntegerId const id : integers.system.ids()) parts[id] = root(id);
    return parts;
}

}  // namespace

// The old values make all lengths non-positive, so the longest paths are a job for Dijkstra's algorithm.
Valuation<IntegerId> settle_on_least_values(Integers const& integers, Interpretation& model) {
    auto const& system = integers.system;
    std::size_t const count = system.variables.size();
    Table<IntegerId, Weight> old(2 * count);  // The second half is for the origins.
    for (IntegerId const id : system.ids()) old[id] = system.value(id, model);
    std::vector<Gap> gaps = gaps_in_force(integers, model, old);
    if (IntegerId const kept = system.cost(top_priority); kept != IntegerId::none)
        gaps.insert(gaps.end(), {{IntegerId::none, kept, old[kept]}, {kept, IntegerId::none, -old[kept]}});
    auto const parts = parts_of(integers);
    auto const origin = [&](IntegerId id) { return IntegerId{static_cast<std::uint32_t>(count + index(parts[id]))}; };
    Valuation<IntegerId> valued(2 * count);
    for (Gap& gap : gaps) {
        if (gap.from == IntegerId::none) gap.from = origin(gap.to);
        if (gap.to == IntegerId::none) gap.to = origin(gap.from);
        valued.set(gap.from);
        valued.set(gap.to);
    }
    Lists<IntegerId, Gap> const leaving(2 * count, [&](auto put) {
        for (Gap const& gap : gaps) put(gap.from, gap);
    });
    Table<IntegerId, Weight> least(2 * count);
    std::priority_queue<std::pair<Weight, IntegerId>> queue;
    for (IntegerId const id : IdRange<IntegerId>(1, 2 * count)) queue.emplace(-old[id], id);
    while (!queue.empty()) {
        auto const [rise, id] = queue.top();
        queue.pop();
        for (Gap const& gap : rise == least[id] - old[id] ? leaving[id] : std::span<Gap const>()) {
            if (least[id] + gap.length <= least[gap.to]) continue;
            least[gap.to] = least[id] + gap.length;
            queue.emplace(least[gap.to] - old[gap.to], gap.to);
        }
    }
    for (IntegerId const id : system.ids()) {
        if (valued[id]) system.set_value(id, least[id] - least[origin(id)], model);
    }
    return valued;
}

}  // namespace bvasp::core
