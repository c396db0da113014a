// The values of a statement's expressions. Integers wrap around at 32 bits, as the grounder's do.
#pragma once

#include <array>

#include "joins/statement.hpp"
#include "joins/values.hpp"

namespace bvasp::joins {

/// A value for each variable.
using Binding = std::array<Value, most_variables>;

class Evaluator {
public:
    /// `constants` has the value of each of the statement's ground terms.
    Evaluator(Values& values, JoinStatement const& statement, std::vector<Value> constants);

    Value operator()(Expression const& term, Binding const& binding) const {  // NOLINT(misc-no-recursion)
        if (term.kind == Expression::Kind::variable) return binding[term.number];
        return term.kind == Expression::Kind::constant ? constants_[term.number] : apply(term, binding);
    }
    [[nodiscard]] bool holds(Comparison const& comparison, Binding const& binding) const;
    /// Whether the term can have this value. If so, its variables are bound. It has only invertible arithmetic.
    bool match(Expression const& term, Value value, Binding& binding, Variables& bound) const;
    /// Whether both are variables, or both have the same function at the top.
    [[nodiscard]] bool have_one_shape(Expression const& a, Expression const& b) const;
    [[nodiscard]] int compare(Value a, Value b) const { return values_.compare(a, b); }

private:
    [[nodiscard]] Value apply(Expression const& term, Binding const& binding) const;

    Values& values_;
    std::vector<Value> constants_;
    std::vector<std::uint32_t> names_;
};

}  // namespace bvasp::joins
