#include "joins/evaluator.hpp"

#include <limits>

#include <absl/container/inlined_vector.h>

// NOLINTBEGIN(misc-no-recursion): expressions are small
#include "joins/arithmetic.hpp"

namespace bvasp::joins {
namespace {

Value integer(Value value) {
    if (!is_integer(value)) throw LeftToGrounder();
    return value;
}

}  // namespace

Evaluator::Evaluator(Values& values, JoinStatement const& statement, std::vector<Value> constants)
    : values_(values), constants_(std::move(constants)) {
    for (std::string const& name : statement.names) names_.push_back(values.name(name));
}

Value Evaluator::apply(Expression const& term, Binding const& binding) const {
    using Kind = Expression::Kind;
    if (term.kind == Kind::function) {
        absl::InlinedVector<Value, 4> arguments;
        for (Expression const& operand : term.operands) arguments.push_back((*this)(operand, binding));
        return values_.function(names_[term.number], {arguments.data(), arguments.size()});
    }
    Value const a = integer((*this)(term.operands[0], binding));
    Value const b = term.operands.size() > 1 ? integer((*this)(term.operands[1], binding)) : 0;
    bool const divides = term.kind == Kind::divide || term.kind == Kind::modulo;
    if (divides && (b == 0 || (b == -1 && a == std::numeric_limits<std::int32_t>::min()))) throw LeftToGrounder();
    return calculate(term.kind, a, b);
}

bool Evaluator::have_one_shape(Expression const& a, Expression const& b) const {
    if (a.kind != Expression::Kind::function) return a.kind == Expression::Kind::variable && a.kind == b.kind;
    return a.kind == b.kind && names_[a.number] == names_[b.number] && a.operands.size() == b.operands.size();
}

// Two tuples are compared term by term, since making a value of each would fill the memory.
bool Evaluator::holds(Comparison const& comparison, Binding const& binding) const {
    Expression const& left = comparison.left;
    Expression const& right = comparison.right;
    Order const allowed = comparison.allowed;
    auto const order_of = [&](Expression const& one, Expression const& other) {
        Value const a = (*this)(one, binding);
        Value const b = (*this)(other, binding);
        if (a == b) return equal;
        return allowed == equal || allowed == unequal || values_.compare(a, b) < 0 ? less : greater;
    };
    if (left.kind != Expression::Kind::function || !have_one_shape(left, right))
        return (allowed & order_of(left, right)) != 0;
    Order order = equal;
    for (std::size_t i = left.operands.size(); i-- > 0;) {  // All are evaluated, since any may be undefined.
        if (Order const own = order_of(left.operands[i], right.operands[i]); own != equal) order = own;
    }
    return (allowed & order) != 0;
}

bool Evaluator::match(Expression const& term, Value value, Binding& binding, Variables& bound) const {
    using Kind = Expression::Kind;
    if (term.kind == Kind::constant) return value == constants_[term.number];
    if (term.kind == Kind::variable) {
        if ((bound & only(term.number)) != 0) return binding[term.number] == value;
        bound |= only(term.number);
        binding[term.number] = value;
        return true;
    }
    if (term.kind != Kind::function) {
        bool const is_first = term.operands[0].kind == Kind::variable;
        Value const offset = integer(constants_[term.operands[is_first ? 1 : 0].number]);
        if (!is_integer(value) && offset != 0) return false;
        Value const inverse = wrapped(integer(value) + (term.kind == Kind::add ? -offset : offset));
        return match(term.operands[is_first ? 0 : 1], inverse, binding, bound);
    }
    if (is_integer(value)) return false;
    Values::Symbol const& symbol = values_[value];
    if (symbol.kind != Values::Symbol::Kind::function || symbol.negative || symbol.name != names_[term.number] ||
        symbol.arguments.size() != term.operands.size())
        return false;
    for (std::size_t i = 0; i < term.operands.size(); ++i) {
        if (!match(term.operands[i], symbol.arguments[i], binding, bound)) return false;
    }
    return true;
}

}  // namespace bvasp::joins
// NOLINTEND(misc-no-recursion)
