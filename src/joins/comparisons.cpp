#include "joins/comparisons.hpp"

namespace bvasp::joins {
namespace {

/// A value of the left side, and whether it holds, or one on either side of it does.
struct Rung {
    Value value;
    Literal own;
    Literal up_to{};  // Both include the rung itself.
    Literal from{};
    Literal other{};
};
using Ladder = std::vector<Rung>;

// For "!=" any order will do, and that of the numbers never fails.
bool is_below(Value a, Value b, Order allowed, Evaluator const& evaluate) {
    return allowed == unequal ? a < b : evaluate.compare(a, b) < 0;
}

void link(Ladder& ladder, Order allowed, Workbench const& bench) {
    std::ranges::sort(
        ladder, [&](Rung const& a, Rung const& b) { return is_below(a.value, b.value, allowed, bench.evaluate); });
    Literal before = Literal::never();
    if ((allowed & less) != 0) {
        for (Rung& rung : ladder) before = rung.up_to = bench.helpers.any({before, rung.own});
    }
    Literal after = Literal::never();
    for (std::size_t i = ladder.size(); (allowed & greater) != 0 && i-- > 0;) {
        if (allowed == unequal)
            ladder[i].other = bench.helpers.any({i > 0 ? ladder[i - 1].up_to : Literal::never(), after});
        after = ladder[i].from = bench.helpers.any({after, ladder[i].own});
    }
}

// Whether some rung holds whose value is in that order to the given one.
Literal look_up(Ladder const& ladder, Order allowed, Value value, Evaluator const& evaluate) {
    auto first = std::ranges::partition_point(
        ladder, [&](Rung const& rung) { return is_below(rung.value, value, allowed, evaluate); });
    bool const is_on_a_rung = first != ladder.end() && first->value == value;
    if (allowed == unequal) return is_on_a_rung ? first->other : ladder.back().up_to;
    bool const looks_down = (allowed & less) != 0;
    if (is_on_a_rung && looks_down == ((allowed & equal) != 0)) ++first;
    if (looks_down) return first == ladder.begin() ? Literal::never() : (first - 1)->up_to;
    return first == ladder.end() ? Literal::never() : first->from;
}

// The variables of a side that is one variable, or a function of distinct ones.
std::vector<Variable> plain_variables(Expression const& side) {
    if (side.kind == Expression::Kind::variable) return {side.number};
    std::vector<Variable> all;
    for (Expression const& operand : side.operands) {
        if (side.kind != Expression::Kind::function || operand.kind != Expression::Kind::variable) return {};
        all.push_back(operand.number);
    }
    return std::cmp_equal(std::popcount(side.variables()), all.size()) ? all : std::vector<Variable>();
}

// Whether one relation becomes the other if the variables `from` are renamed `to`.
bool is_copy(Relation const& one, Relation const& other, std::span<Variable const> from, std::span<Variable const> to) {
    Variables renamed = one.variables;
    for (std::size_t i = 0; i < from.size(); ++i)
        renamed ^= (one.variables & only(from[i])) != 0 ? only(from[i]) | only(to[i]) : 0;
    if (renamed != other.variables || one.tuples.size() != other.tuples.size()) return false;
    Binding binding{};
    for (Row const row : one.tuples.rows()) {
        one.columns.write(one.tuples[row], binding);
        for (std::size_t i = 0; i < from.size(); ++i) binding[to[i]] = binding[from[i]];
        auto const twin = other.tuples.find(other.columns.read(binding));
        if (!twin || other.literals[*twin] != one.literals[row]) return false;
    }
    return true;
}

bool replace_pairs_of(Factors& factors, Comparison const& comparison, Variables kept, Workbench const& bench) {
    std::vector<Variable> const from = plain_variables(comparison.left);
    std::vector<Variable> const to = plain_variables(comparison.right);
    Variables const left = comparison.left.variables();
    Variables const right = comparison.right.variables();
    if ((comparison.allowed & equal) != 0 || from.empty() || from.size() != to.size() || (left & right) != 0 ||
        ((left | right) & kept) != 0 || !bench.evaluate.have_one_shape(comparison.left, comparison.right))
        return false;
    Factors ones;
    Factors others;
    Factors rest;
    for (Factor const& factor : factors) {
        if (factor.comparison == &comparison) continue;
        bool const is_left = (factor.variables & left) != 0;
        bool const is_right = (factor.variables & right) != 0;
        if ((is_left && is_right) || ((is_left || is_right) && !factor.relation)) return false;
        (is_left ? ones : is_right ? others : rest).push_back(factor);
    }
    for (Factor const& one : ones) {
        auto const twin = std::ranges::find_if(
            others, [&](Factor const& other) { return is_copy(*one.relation, *other.relation, from, to); });
        if (twin == others.end()) return false;
        others.erase(twin);
    }
    if (!others.empty()) return false;

    std::shared_ptr<Relation const> const members = project(ones, variables_of(ones), bench);
    auto const twice = std::make_shared<Relation>(members->variables & ~left);
    Relation::Index const& groups = members->index(twice->variables);
    Binding binding{};
    for (Row const group : groups.keys.rows()) {
        std::vector<Literal> literals;
        for (Row const row : groups.rows[group]) literals.push_back(members->literals[row]);
        groups.columns.write(groups.keys[group], binding);
        if (Literal const both = bench.helpers.at_least_two(std::move(literals)); both != Literal::never())
            twice->add(binding, both);
    }
    rest.push_back(factor_of(twice));
    factors = std::move(rest);
    return true;
}

}  // namespace

void add_chain(Bucket const& bucket, Comparison const& comparison, Factors& factors, Workbench const& bench) {
    KeyedValues const found = values_by_key(bucket, {&comparison.left}, bench);
    std::shared_ptr<Relation const> const keys = found.keys;
    auto const ladders = std::make_shared<core::Table<Row, Ladder>>(keys->tuples.size());
    for (Row const row : found.rows.rows())
        (*ladders)[found.key_of(row)].push_back({found.rows[row][1], found.literals[row]});
    for (Ladder& ladder : *ladders) link(ladder, comparison.allowed, bench);
    factors.push_back(factor_of(keys));
    factors.push_back({.variables = bucket.shared | comparison.right.variables(),
                       .lookup = [keys, ladders, comparison, &evaluate = bench.evaluate](Binding const& binding) {
                           auto const key = keys->tuples.find(keys->columns.read(binding));
                           return key ? look_up((*ladders)[*key], comparison.allowed,
                                                evaluate(comparison.right, binding), evaluate)
                                      : Literal::never();
                       }});
}

bool replace_pairs(Factors& factors, Variables kept, Workbench const& bench) {
    for (std::size_t i = 0; i < factors.size(); ++i) {  // NOLINT(modernize-loop-convert): the factors change
        if (factors[i].comparison != nullptr && replace_pairs_of(factors, *factors[i].comparison, kept, bench))
            return true;
    }
    return false;
}

}  // namespace bvasp::joins
