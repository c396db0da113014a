#include "integers/lowering.hpp"

#include "integers/atom_fault.hpp"
#include "integers/costs.hpp"
#include "integers/tasks.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

void define_by_test(StepWriter& out, IntegerStatement const& one) {
    using Kind = IntegerStatement::Kind;
    Literal const at_most = out.test(one.parts[0]);
    if (one.kind == Kind::at_most) return out.rules().add_normal(one.atom, {at_most});
    Literal const equal = out.all({at_most, out.test(shifted(one.parts[0], -1, 0))});
    out.rules().add_normal(one.atom, {equal ^ (one.kind == Kind::unequal)});
}

void restrict_to_domain(StepWriter& out, IntegerStatement const& one) {
    Literal const condition(one.atom);
    if (one.ranges.empty()) return out.rules().add_constraint({condition});
    LinearExpression const& variable = one.parts[0];
    out.require(condition, shifted(variable, -1, one.ranges[0].first));
    Weight reached = one.ranges[0].second;
    for (auto const& [first, last] : one.ranges) {
        if (first > reached + 1)
            out.rules().add_constraint(
                {condition, !out.test(shifted(variable, 1, -reached)), !out.test(shifted(variable, -1, first))});
        reached = std::max(reached, last);
    }
    out.require(condition, shifted(variable, 1, -reached));
}

void lower_statement(StepWriter& out, IntegerStatement const& one) {
    using Kind = IntegerStatement::Kind;
    Literal const atom(one.atom);
    if (one.strict) return define_by_test(out, one);
    if (one.kind == Kind::at_most) out.require(atom, one.parts[0]);
    if (one.kind == Kind::equal) out.require_zero(atom, one.parts[0]);
    if (one.kind == Kind::unequal) out.separate(atom, one.parts[0], 1, 1);
    if (one.kind == Kind::domain) restrict_to_domain(out, one);
    if (one.has_tasks()) lower_tasks(out, one);
}

// The variable is the value if the condition holds, and else 0. A value with one sign also bounds it in either case.
void switch_value(StepWriter& out, IntegerId id, Literal condition, LinearExpression const& value) {
    LinearExpression const variable{{{id, 1}}};
    LinearExpression const excess = minus(variable, value);
    auto const [least, most] = range_of(value, out.ranges());
    out.require(least >= 0 ? out.truth() : condition, excess);
    out.require(most <= 0 ? out.truth() : condition, shifted(excess, -1, 0));
    out.require_zero(!condition, variable);
}

// A variable for the value, or for its negative if the literal holds.
IntegerId with_sign(StepWriter& out, IntegerId value, Literal is_negative, Range range) {
    IntegerId const id = out.add_variable(range);
    out.require_zero(is_negative, {{{id, 1}, {value, 1}}});
    out.require_zero(!is_negative, {{{id, 1}, {value, -1}}});
    return id;
}

// Long multiplication: the narrower factor is written in binary, and each of its digits switches the other one. Its
// sign moves to the other factor first. Then all rows have one sign, so none is larger than their sum.
void multiply(StepWriter& out, IntegerId product, IntegerId narrow, IntegerId wide) {
    auto const width = [&](IntegerId id) { return out.ranges()[id].second - out.ranges()[id].first; };
    auto const size = [&](IntegerId id) { return std::max(-out.ranges()[id].first, out.ranges()[id].second); };
    if (width(narrow) > width(wide)) std::swap(narrow, wide);
    if (out.ranges()[narrow].first < 0) {
        Literal const is_negative = out.test({{{narrow, 1}}, 1});
        narrow = with_sign(out, narrow, is_negative, {std::max<Weight>(0, -out.ranges()[narrow].second), size(narrow)});
        wide = with_sign(out, wide, is_negative, {-size(wide), size(wide)});
    }
    Weight const least = out.ranges()[narrow].first;
    auto const [lower, upper] = out.ranges()[wide];
    LinearExpression digits{{}, least};
    LinearExpression rows{{{wide, least}}};
    for (Weight place = 1; place <= width(narrow); place *= 2) {
        Literal const digit = out.choice();
        Weight const most = size(product) / place;
        IntegerId const row =
            out.add_variable({std::clamp<Weight>(lower, -most, 0), std::clamp<Weight>(upper, 0, most)});
        switch_value(out, row, digit, {{{wide, 1}}});
        digits.terms.push_back({out.indicator(digit), place});
        rows.terms.push_back({row, place});
    }
    out.require_zero(out.truth(), minus(digits, {{{narrow, 1}}}));
    out.require_zero(out.truth(), minus(rows, {{{product, 1}}}));
}

void lower_definition(StepWriter& out, IntegerDefinition const& one) {
    if (one.factor != IntegerId::none) return multiply(out, one.variable, one.value.terms[0].item, one.factor);
    if (one.condition == Literal::always())
        return out.require_zero(out.truth(), minus(one.value, {{{one.variable, 1}}}));
    if (one.value.terms.empty() && one.value.constant == 1) return out.indicate(one.variable, one.condition);
    switch_value(out, one.variable, one.condition, one.value);
}

}  // namespace

void lower_integers(Program& program, IntegerStep& step, IntegerOptions const& options) {
    Integers& integers = program.integers;
    bool const dl = options.theory == IntegerTheory::dl;
    StepRanges found = find_ranges(program, step, options);
    bool const widens = found.longest_path != integers.longest_path && !integers.system.empty();
    StepWriter out(std::move(step.rules), std::move(found.ranges), widens ? 1 : integers.system.variables.size(), !dl);
    CostWriter costs(out, program);
    for (IntegerDefinition const& one : step.definitions) on_behalf_of(one.owner, [&] { lower_definition(out, one); });
    for (IntegerStatement const& one : step.statements) on_behalf_of(one.atom, [&] { lower_statement(out, one); });
    on_behalf_of(Atom{}, [&] {
        if (widens) costs.follow_new_digits();
        for (auto const& [priority, sum] : step.objectives) costs.add(priority, sum);
    });

    costs.commit(program);
    out.commit(program);
    for (IntegerStatement const& one : step.statements) program.externals.erase(one.atom);
    std::ranges::move(step.statements, std::back_inserter(integers.statements));
    std::ranges::move(step.definitions, std::back_inserter(integers.definitions));
    integers.dialect = options.theory;
    integers.longest_path = found.longest_path;
    integers.widenings += widens ? 1 : 0;
    if (dl && !integers.objectives.empty()) integers.bottomless = -found.longest_path - 1;
}

}  // namespace bvasp::core
