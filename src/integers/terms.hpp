// From theory terms to the names of variables, and to linear expressions. All arithmetic is checked.
#pragma once

#include "integers/theory_atoms.hpp"
#include "program/integers.hpp"

namespace bvasp::core {

/// A ground term, as clingo prints and orders it.
struct Symbol {
    enum class Kind : std::uint8_t { number, identifier, string, function } kind = Kind::number;
    bool negative = false;
    Weight number = 0;
    std::string name{};
    std::vector<Symbol> arguments{};

    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool precedes(Symbol const& other) const;
};

/// These fail on an overflow.
Weight checked_sum(Weight a, Weight b);
Weight checked_product(Weight a, Weight b);
/// Adds `factor` times the other. Equal variables stay apart.
void add_to(LinearExpression& sum, LinearExpression const& other, Weight factor);
/// Each variable once, and none with the weight 0.
LinearExpression collected(LinearExpression expression);

class TermReader {
public:
    using Id = TheoryAtoms::Id;

    /// With `quoted_numbers`, a string may be a number, as in clingo-dl.
    TermReader(TheoryAtoms const& atoms, bool quoted_numbers) : atoms_(atoms), quoted_numbers_(quoted_numbers) {}

    [[nodiscard]] TheoryAtoms::Term const& term(Id id) const;
    /// The name of a constant or an operator, which the backend may also give as a function without arguments.
    /// Empty for any other term.
    [[nodiscard]] std::string_view constant_name(Id id) const;
    /// The two operands, if the term applies this operator.
    [[nodiscard]] std::optional<std::pair<Id, Id>> operands(Id id, std::string_view operation) const;
    [[nodiscard]] Symbol symbol(Id id, int depth = 0) const;
    LinearExpression expression(Id id, int depth = 0);
    Weight constant(Id id);
    /// As it was written, for messages.
    [[nodiscard]] std::string describe(Id id, int depth = 0) const;

    [[nodiscard]] Table<IntegerId, Symbol> const& variables() const { return variables_; }
    [[nodiscard]] IntegerId find(std::string const& name) const;

private:
    [[nodiscard]] std::string_view operation_of(TheoryAtoms::Term const& compound) const;
    [[nodiscard]] std::optional<Weight> quoted_number(Symbol const& string) const;

    TheoryAtoms const& atoms_;
    bool quoted_numbers_;
    Table<IntegerId, Symbol> variables_ = Table<IntegerId, Symbol>(1);
    absl::flat_hash_map<std::string, IntegerId> by_name_;
    absl::flat_hash_map<Id, IntegerId> by_term_;
};

}  // namespace bvasp::core
