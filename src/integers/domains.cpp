#include "integers/domains.hpp"

#include "base/fail.hpp"
#include "base/wide.hpp"
#include "integers/atom_fault.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

using Statements = std::vector<IntegerStatement const*>;

constexpr int tightening_rounds = 50;
// A step that outgrows the ranges costs a new translation, so it leaves room for the steps after it.
constexpr Weight room_for_later_steps = 64;
// The product of two default ranges fits. It passes the limit for sums, but the statements may still narrow it.
constexpr Weight widest_value = 2 * limits::weight_sum;

// No path without a cycle is longer: it leaves each variable once. A slack arc, such as a deadline, forces no distance
// between values, and matters only to how far an objective can fall.
Weight longest_path(Statements const& statements, std::size_t variables, bool has_objective) {
    Table<IntegerId, Weight> steps(variables);
    for (IntegerStatement const* const one : statements) {
        auto const& [terms, constant] = one->parts[0];
        bool const is_slack = one->kind == IntegerStatement::Kind::at_most && !one->strict && constant < 0;
        Weight const step = is_slack && !has_objective ? 0 : std::abs(constant) + 1;
        for (auto const term : terms) steps[term.item] = std::max(steps[term.item], step);
        if (terms.size() == 1) steps[IntegerId::none] = std::max(steps[IntegerId::none], step);
    }
    Weight total = 0;
    for (Weight const step : steps) total = checked_sum(total, step);
    return total;
}

Weight narrowed(Wide value) {
    if (value < -widest_value || value > widest_value)
        fail("integer overflow: a number is beyond the limit of {}", limits::weight_sum);
    return static_cast<Weight>(value);
}

// As range_of(), with more room.
Range hull_of(LinearExpression const& expression, Ranges const& ranges) {
    Range total(expression.constant, expression.constant);
    for (auto const [id, weight] : expression.terms) {
        Wide const first = Wide{weight} * ranges[id].first;
        Wide const last = Wide{weight} * ranges[id].second;
        total = {narrowed(total.first + std::min(first, last)), narrowed(total.second + std::max(first, last))};
    }
    return total;
}

bool narrow(Range& range, Range limit) {
    Range const old = range;
    range = {std::max(range.first, limit.first), std::min(range.second, limit.second)};
    return range != old;
}

// For "sign times the expression is at most 0". Returns whether a range has changed.
bool tighten(LinearExpression const& expression, Weight sign, Ranges& ranges) {
    auto const [least, most] = hull_of(expression, ranges);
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

bool tighten(IntegerDefinition const& one, Ranges& ranges) {
    Range& own = ranges[one.variable];
    auto const [least, most] = hull_of(one.value, ranges);
    if (one.condition != Literal::always()) return narrow(own, {std::min<Weight>(least, 0), std::max<Weight>(most, 0)});
    if (one.factor == IntegerId::none) {
        LinearExpression difference = one.value;
        difference.terms.push_back({one.variable, -1});
        bool changed = narrow(own, {least, most});
        for (Weight const sign : {1, -1}) changed = tighten(difference, sign, ranges) || changed;
        return changed;
    }
    auto const [first, last] = ranges[one.factor];
    auto const [low, high] =
        std::minmax({Wide{least} * first, Wide{least} * last, Wide{most} * first, Wide{most} * last});
    IntegerId const other = one.value.terms[0].item;
    bool changed = narrow(own, {narrowed(other == one.factor ? std::max<Wide>(low, 0) : low), narrowed(high)});
    // A factor is no larger than the product, unless the other factor can be 0.
    Weight const size = std::max(std::abs(own.first), std::abs(own.second));
    auto const least_size = [](Range range) { return std::max<Weight>({range.first, -range.second, 0}); };
    for (auto const& [factor, cofactor] : {std::pair(other, one.factor), std::pair(one.factor, other)}) {
        Weight const divisor = std::max<Weight>(least_size(ranges[cofactor]), least_size(own) > 0 ? 1 : 0);
        if (divisor > 0) changed = narrow(ranges[factor], {-size / divisor, size / divisor}) || changed;
    }
    return changed;
}

void tighten_by_facts(Statements const& statements, IntegerStep const& step, RuleSet const& rules, Ranges& ranges) {
    using Kind = IntegerStatement::Kind;
    Valuation<Atom> facts(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        if (Rule const rule = rules[id]; rule.is_definite() && rule.bound() <= 0) facts.set(rule.head[0]);
    }
    Statements certain;
    for (IntegerStatement const* const one : statements) {
        if (one->strict || !facts[one->atom]) continue;
        if (one->kind == Kind::at_most || one->kind == Kind::equal) certain.push_back(one);
        if (one->kind == Kind::domain && !one->ranges.empty())
            narrow(ranges[one->parts[0].terms[0].item],
                   {one->ranges[0].first, std::ranges::max(one->ranges, {}, &Range::second).second});
    }
    bool changed = true;
    for (int round = 0; round < tightening_rounds && std::exchange(changed, false); ++round) {
        for (IntegerDefinition const& one : step.definitions)
            on_behalf_of(one.owner, [&] { changed = tighten(one, ranges) || changed; });
        if (std::ranges::any_of(std::span(ranges).subspan(1), [](Range range) { return range.first > range.second; }))
            return;
        for (IntegerStatement const* const one : certain) {
            on_behalf_of(one->atom, [&] {
                changed = tighten(one->parts[0], 1, ranges) || changed;
                changed = (one->kind == Kind::equal && tighten(one->parts[0], -1, ranges)) || changed;
            });
        }
        std::reverse(certain.begin(), certain.end());
    }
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

Ranges ranges_of(IntegerSystem<Literal> const& system) {
    Ranges ranges;
    for (auto const& variable : system.variables) ranges.emplace_back(variable.lower, variable.upper);
    return ranges;
}

StepRanges find_ranges(Program const& program, IntegerStep const& step, IntegerOptions const& options) {
    Integers const& earlier = program.integers;
    Ranges kept = ranges_of(earlier.system);
    std::size_t const variables = kept.size() + step.names.size();
    IntegerId minimized = IntegerId::none;
    if (!options.minimize.empty())
        minimized =
            earlier.exist() ? earlier.system.cost(top_priority) : step.objectives.at(top_priority).terms[0].item;
    Statements statements;
    for (IntegerStatement const& one : step.statements) statements.push_back(&one);
    Range whole(options.least, options.most);
    Weight path = earlier.longest_path;
    if (options.theory == IntegerTheory::dl) {
        Statements all = statements;
        for (IntegerStatement const& one : earlier.statements) all.push_back(&one);
        Weight const needed = checked_sum(longest_path(all, variables, minimized != IntegerId::none),
                                          std::abs(options.at_most.value_or(0)));
        if (needed > path) {
            bool const leaves_room = earlier.exist() && needed < limits::weight_sum / (16 * room_for_later_steps);
            path = leaves_room ? room_for_later_steps * needed : needed;
            kept.resize(1);
            statements = std::move(all);
        }
        // There is room for a solution with any value of the objective that lies within one path of 0.
        whole = {checked_product(-2, path + 1), 2 * (path + 1)};
    }
    Ranges ranges = kept;
    ranges.resize(variables, whole);
    if (index(minimized) >= kept.size()) {
        if (options.theory == IntegerTheory::dl) ranges[minimized] = {-path - 1, path};
        ranges[minimized].second = std::min(ranges[minimized].second, options.at_most.value_or(limits::weight_sum));
    }
    for (IntegerDefinition const& one : step.definitions) ranges[one.variable] = {-widest_value, widest_value};
    tighten_by_facts(statements, step, program.rules, ranges);
    std::ranges::copy(kept, ranges.begin());
    return {std::move(ranges), path};
}

}  // namespace bvasp::core
