#include "integers/domains.hpp"

#include "integers/atom_fault.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

constexpr int tightening_rounds = 50;

// No path without a cycle is longer: it leaves each variable once.
Weight longest_path(Integers const& integers, std::size_t variables) {
    Table<IntegerId, Weight> steps(variables);
    for (IntegerStatement const& one : integers.statements) {
        Weight const step = std::abs(one.parts[0].constant) + 1;
        auto const& terms = one.parts[0].terms;
        for (auto const term : terms) steps[term.item] = std::max(steps[term.item], step);
        if (terms.size() == 1) steps[IntegerId::none] = std::max(steps[IntegerId::none], step);
    }
    Weight total = 0;
    for (Weight const step : steps) total = checked_sum(total, step);
    return total;
}

// For "sign times the expression is at most 0". Returns whether a range has changed.
bool tighten(LinearExpression const& expression, Weight sign, Ranges& ranges) {
    auto const [least, most] = range_of(expression, ranges);
    Weight const slack = sign > 0 ? -least : most;
    bool changed = false;
    for (auto const [id, weight] : expression.terms) {
        auto& [lower, upper] = ranges[id];
        Weight const room = std::max<Weight>(slack, 0) / std::abs(weight);
        if (room >= upper - lower) continue;
        (sign * weight > 0 ? upper : lower) = sign * weight > 0 ? lower + room : upper - room;
        changed = true;
    }
    return changed;
}

}  // namespace

Range range_of(LinearExpression const& expression, Ranges const& ranges) {
    Range total(expression.constant, expression.constant);
    Weight size = std::abs(expression.constant);
    for (auto const [id, weight] : expression.terms) {
        Weight const first = checked_product(weight, ranges[id].first);
        Weight const last = checked_product(weight, ranges[id].second);
        size = checked_sum(size, std::max({std::abs(first), std::abs(last), std::abs(weight)}));
        total = {total.first + std::min(first, last), total.second + std::max(first, last)};
    }
    return total;
}

Ranges find_ranges(Integers& integers, std::size_t variables, Valuation<Atom> const& facts,
                   IntegerOptions const& options) {
    using Kind = IntegerStatement::Kind;
    Ranges ranges(variables, {options.least, options.most});
    IntegerId const minimized =
        options.minimize.empty() || !integers.objective ? IntegerId::none : integers.objective->terms[0].item;
    if (integers.dialect == IntegerTheory::dl) {
        // There is room for a solution with any value of the objective that lies within one path of 0.
        Weight const path = checked_sum(longest_path(integers, variables), std::abs(options.at_most.value_or(0)));
        ranges.assign(variables, {checked_product(-2, path + 1), 2 * (path + 1)});
        ranges[minimized] = {-path - 1, path};
        if (minimized != IntegerId::none) integers.bottomless = -path - 1;
    }
    ranges[minimized].second = std::min(ranges[minimized].second, options.at_most.value_or(limits::weight_sum));
    std::vector<IntegerStatement const*> certain;
    for (IntegerStatement const& one : integers.statements) {
        if (one.strict || !facts[one.atom]) continue;
        if (one.kind == Kind::at_most || one.kind == Kind::equal) certain.push_back(&one);
        if (one.kind != Kind::domain || one.ranges.empty()) continue;
        auto& [lower, upper] = ranges[one.parts[0].terms[0].item];
        lower = std::max(lower, one.ranges[0].first);
        upper = std::min(upper, std::ranges::max(one.ranges, {}, &Range::second).second);
    }
    bool changed =
        std::ranges::all_of(std::span(ranges).subspan(1), [](Range range) { return range.first <= range.second; });
    for (int round = 0; round < tightening_rounds && std::exchange(changed, false); ++round) {
        for (IntegerStatement const* const one : certain) {
            on_behalf_of(one->atom, [&] {
                changed = tighten(one->parts[0], 1, ranges) || changed;
                changed = (one->kind == Kind::equal && tighten(one->parts[0], -1, ranges)) || changed;
            });
        }
        std::reverse(certain.begin(), certain.end());
    }
    return ranges;
}

}  // namespace bvasp::core
