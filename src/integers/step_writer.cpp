#include "integers/step_writer.hpp"

#include <bit>
#include <numeric>

#include "base/division.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

// "The expression is at most 0", in lowest terms. It must have a variable.
IntegerSystem<Literal>::Constraint in_lowest_terms(Literal condition, bool strict, LinearExpression const& expression) {
    Weight divisor = 0;
    for (auto const term : expression.terms) divisor = std::gcd(divisor, term.weight);
    IntegerSystem<Literal>::Constraint result{condition, strict, expression.terms,
                                              ceiling_divide(expression.constant, divisor)};
    for (auto& term : result.terms) term.weight /= -divisor;
    return result;
}

}  // namespace

LinearExpression shifted(LinearExpression const& expression, Weight sign, Weight shift) {
    LinearExpression result{{}, shift};
    add_to(result, expression, sign);
    return result;
}

LinearExpression minus(LinearExpression left, LinearExpression const& right) {
    add_to(left, right, -1);
    return collected(std::move(left));
}

StepWriter::StepWriter(RuleSet rules, Ranges ranges, std::size_t first, bool lasting)
    : rules_(std::move(rules)),
      ranges_(std::move(ranges)),
      first_(first),
      lasting_(lasting),
      truth_(rules_.add_atom()) {
    rules_.add_normal(truth_.id(), {});
    for (Range& range : std::span(ranges_).subspan(first)) {
        if (range.first > range.second) rules_.add_constraint({});
        range.second = std::max(range.first, range.second);
        add_digits(range);
    }
}

IntegerSystem<Literal>::Variable const& StepWriter::variable(IntegerId id, Program const& program) const {
    return index(id) < first_ ? program.integers.system.variables[id] : variables_[index(id) - first_];
}

Literal StepWriter::choice(std::span<Literal const> body) {
    Atom const atom = rules_.add_atom();
    rules_.add({{&atom, 1}, body, true});
    return Literal(atom);
}

Literal StepWriter::all(std::initializer_list<Literal> body) {
    std::vector<Literal> literals(body);
    std::erase(literals, Literal::always());
    if (literals.size() <= 1) return literals.empty() ? truth_ : literals[0];
    Atom const atom = rules_.add_atom();
    rules_.add_normal(atom, literals);
    return Literal(atom);
}

// The most significant digit gets the first atom, so that a listing in the order of the atoms halves the range.
void StepWriter::add_digits(Range range) {
    variables_.push_back({range.first, range.second});
    auto const width = static_cast<std::uint64_t>(range.second - range.first);
    std::vector<Atom> atoms(std::max<std::size_t>(1, std::bit_width(width)));
    for (Atom& atom : atoms) atom = rules_.add_atom();
    variables_.back().bits = std::vector<Literal>(atoms.rbegin(), atoms.rend());
    rules_.add({atoms, {}, true});
}

IntegerId StepWriter::add_variable(Range range) {
    add_digits(range);
    return ranges_.append(range);
}

IntegerId StepWriter::name(LinearExpression const& expression) {
    if (expression.terms.size() == 1 && expression.terms[0].weight == 1 && expression.constant == 0)
        return expression.terms[0].item;
    IntegerId const id = add_variable(range_of(expression, ranges_));
    require_zero(truth_, minus(expression, {{{id, 1}}}));
    return id;
}

IntegerId StepWriter::indicator(Literal literal) {
    IntegerId const id = add_variable({0, 1});
    indicate(id, literal);
    return id;
}

void StepWriter::indicate(IntegerId id, Literal literal) { constraints_.push_back({literal, true, {{id, 1}}, 1}); }

// Whether the expression is at most 0, if it is so for all values or for none.
std::optional<bool> StepWriter::decided(LinearExpression const& expression) const {
    auto const [least, most] = range_of(expression, ranges_);
    if ((!lasting_ && !expression.terms.empty()) || (least <= 0 && most > 0)) return std::nullopt;
    return most <= 0;
}

void StepWriter::require(Literal condition, LinearExpression const& expression) {
    std::optional<bool> const holds = decided(expression);
    if (!holds) constraints_.push_back(in_lowest_terms(condition, false, expression));
    if (holds == false) rules_.add_constraint({condition});
}

void StepWriter::require_zero(Literal condition, LinearExpression const& expression) {
    require(condition, expression);
    require(condition, shifted(expression, -1, 0));
}

void StepWriter::separate(Literal condition, LinearExpression const& difference, Weight below, Weight above) {
    Literal const first = choice({&condition, 1});
    require(first, shifted(difference, 1, below));
    require(all({condition, !first}), shifted(difference, -1, above));
}

Literal StepWriter::test(LinearExpression const& expression) {
    if (auto const holds = decided(expression)) return truth_ ^ !*holds;
    auto own = in_lowest_terms({}, true, expression);
    bool const flipped = own.terms[0].weight < 0;
    if (flipped) own = own.converse();
    std::vector<Weight> key{own.bound};
    for (auto const [id, weight] : own.terms) key.insert(key.end(), {Weight{index(id)}, weight});
    auto const [entry, is_new] = tests_.try_emplace(std::move(key));
    if (is_new) {
        own.condition = entry->second = choice();
        constraints_.push_back(std::move(own));
    }
    return entry->second ^ flipped;
}

Literal StepWriter::has_value(IntegerId id, Weight value) {
    auto const [entry, is_new] = values_.try_emplace({id, value});
    if (is_new) entry->second = all({test({{{id, 1}}, -value}), test({{{id, -1}}, value})});
    return entry->second;
}

// Digits that are replaced become false, so that they neither cost anything nor tell answer sets apart.
void StepWriter::commit(Program& program) {
    IntegerSystem<Literal>& system = program.integers.system;
    for (auto const& replaced : std::span(system.variables).subspan(first_)) {
        for (Literal const bit : replaced.bits) rules_.add_constraint({bit});
    }
    while (program.rules.atom_count() < rules_.atom_count()) program.rules.add_atom();
    for (RuleId const id : rules_.ids()) program.rules.add(rules_[id]);
    system.variables.resize(first_);
    std::ranges::move(variables_, std::back_inserter(system.variables));
    std::ranges::move(constraints_, std::back_inserter(system.constraints));
    std::ranges::move(resources_, std::back_inserter(system.resources));
}

}  // namespace bvasp::core
