// From theory terms to numbers and the names of variables. All arithmetic is checked.
#pragma once

#include "integers/theory_atoms.hpp"
#include "program/integers.hpp"

namespace bvasp::core {

/// These fail on an overflow.
Weight checked_sum(Weight a, Weight b);
Weight checked_product(Weight a, Weight b);
/// Adds `factor` times the other. Equal variables stay apart.
void add_to(LinearExpression& sum, LinearExpression const& other, Weight factor);
/// Each variable once, and none with the weight 0.
LinearExpression collected(LinearExpression expression);

/// One of + - * ** / and \ on numbers.
Weight calculate(std::string_view operation, Weight a, Weight b);
/// The number that a string such as "1e3" is to clingo-dl.
std::optional<Weight> quoted_number(GroundTerm const& string);

class TermReader {
public:
    using Id = TheoryAtoms::Id;

    explicit TermReader(TheoryAtoms const& atoms) : atoms_(atoms) {}

    [[nodiscard]] TheoryAtoms::Term const& term(Id id) const;
    /// The name of a constant or an operator, which the backend may also give as a function without arguments.
    /// Empty for any other term.
    [[nodiscard]] std::string_view constant_name(Id id) const;
    /// The two operands, if the term applies this operator.
    [[nodiscard]] std::optional<std::pair<Id, Id>> operands(Id id, std::string_view operation) const;
    [[nodiscard]] GroundTerm symbol(Id id, int depth = 0) const;
    /// As it was written, for messages.
    [[nodiscard]] std::string describe(Id id, int depth = 0) const;

protected:
    static constexpr int deepest_term = 2000;

    /// Empty unless it is an operator.
    [[nodiscard]] std::string_view operation_of(TheoryAtoms::Term const& compound) const;

private:
    TheoryAtoms const& atoms_;
};

}  // namespace bvasp::core
