// A constraint or a weak constraint whose body is a join: atoms, negated atoms and comparisons.
#pragma once

#include <optional>

#include "program/held_constraint.hpp"
#include "syntax/analysis.hpp"

namespace bvasp::joins {

using Variable = std::uint32_t;
using Variables = core::HeldConstraint::Variables;
constexpr Variable most_variables = 64;
constexpr Variables only(Variable variable) { return Variables{1} << variable; }

struct Expression {
    using Kind = core::Operation;  // A constant is one of the statement's ground terms.

    Expression(Kind own_kind, std::uint32_t own_number, std::vector<Expression> own_operands = {})
        : kind(own_kind), number(own_number), operands(std::move(own_operands)) {}
    // An implicit copy would recurse through the standard library, where the linter cannot be told that this is
    // bounded.
    Expression(Expression const& other);
    Expression(Expression&&) noexcept = default;
    Expression& operator=(Expression const& other) { return *this = Expression(other); }
    Expression& operator=(Expression&&) noexcept = default;
    ~Expression() = default;

    Kind kind;
    std::uint32_t number;  // Of the variable, the ground term or the function's name.
    std::vector<Expression> operands;

    [[nodiscard]] Variables variables() const;
    /// Whether it is X, X+C, C+X or X-C, so that its value gives that of X.
    [[nodiscard]] bool is_invertible() const;
};

/// Which orders of its two sides a comparison allows, a bit for each.
enum Order : std::uint8_t { less = 1, equal = 2, greater = 4, unequal = less | greater };

struct Comparison {
    Expression left;
    Order allowed;
    Expression right;

    [[nodiscard]] Variables variables() const { return left.variables() | right.variables(); }
    [[nodiscard]] Comparison flipped() const;
};

struct Pattern {
    syntax::Predicate predicate;
    std::vector<Expression> arguments;
};

/// Each variable occurs in a positive atom or a range. There, the only arithmetic is invertible.
struct JoinStatement {
    /// Nothing if the statement is of another kind, or has what only the grounder can do: an aggregate, a conditional
    /// literal, a theory atom, a pool, a call, a power, or `_` under `not`. A constraint has no `cost`.
    static std::optional<JoinStatement> of(syntax::Node const& body, syntax::Node const* cost, bool maximizes);
    /// A weak constraint whose tuples are the arguments of an atom: the weight, the priority, and further terms.
    static JoinStatement with_costs_in(syntax::Predicate const& predicate);

    /// Of its atoms, with repetitions.
    [[nodiscard]] std::vector<syntax::Predicate> predicates() const;

    std::vector<std::string> variable_names;  // "_" for one that has none.
    Variables anonymous = 0;
    /// The grounder evaluates these, so constants and their definitions are not our concern.
    std::vector<std::string> ground_terms;
    std::vector<std::string> names;  // Of functions.
    std::vector<Pattern> positive;
    std::vector<Pattern> negative;
    std::vector<Comparison> comparisons;
    std::vector<std::pair<Variable, std::uint32_t>> ranges;  // The variable takes each value of a ground interval.
    std::vector<Expression> cost;                            // The weight, the priority and the terms.
};

}  // namespace bvasp::joins
