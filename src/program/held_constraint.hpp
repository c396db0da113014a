// An integrity constraint that is held back: it stays a join of tables, since its instances would not fit in memory.
//
// An instance is a row of each table, such that the rows agree on their common variables and pass all tests. The
// constraint forbids that the literals of an instance are all true.
#pragma once

#include <functional>
#include <string>

#include "program/rules.hpp"

namespace bvasp::core {

/// A node of a term with variables. Arithmetic wraps around at 32 bits, as the grounder's does.
enum class Operation : std::uint8_t {
    variable,
    constant,
    function,  // No held constraint has one.
    negate,
    complement,
    absolute,
    add,  // From here on, operations have two operands.
    subtract,
    multiply,
    divide,
    modulo,
    bit_and,
    bit_or,
    bit_xor,
};

struct HeldConstraint {
    /// An integer is itself. Other terms are numbers beyond 32 bits, in the grounder's order where a test needs that.
    using Value = std::int64_t;
    /// A set of variables, a bit for each.
    using Variables = std::uint64_t;

    struct Table {
        [[nodiscard]] std::span<Value const> operator[](std::size_t row) const {
            return std::span(cells).subspan(row * width, width);
        }

        std::size_t width = 0;
        Variables variables = 0;          // They are the columns, in ascending order.
        std::vector<Value> cells{};       // Row by row.
        std::vector<Literal> literals{};  // For each row. A fact has Literal::always().
    };

    struct Instruction {
        Operation operation = Operation::constant;
        Value number = 0;  // Of a variable, or the constant itself.
    };
    /// A term in postfix order. It is defined for all values that the tables have for its variables.
    using Formula = std::vector<Instruction>;

    /// A lexicographic comparison of two tuples of one length.
    struct Test {
        std::vector<Formula> left{};
        std::vector<Formula> right{};
        bool allows_less = false;
        bool allows_equal = false;
        bool allows_greater = false;
    };

    /// In each instance the variable has the formula's value. This follows from a test, and only speeds up the join.
    struct Solution {
        std::uint32_t variable = 0;
        Formula formula{};
    };

    /// With other literals, and without the rows that can then never hold.
    [[nodiscard]] HeldConstraint mapped(std::function<Literal(Literal)> const& image) const;

    std::vector<Table> tables;
    std::vector<Test> tests;
    std::vector<Solution> solutions;
    std::string place;  // FILE:LINE
};

HeldConstraint::Variables variables_in(HeldConstraint::Formula const& formula);
HeldConstraint::Variables variables_in(HeldConstraint::Test const& test);

}  // namespace bvasp::core
