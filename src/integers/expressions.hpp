// From theory terms to linear expressions. A product, or a term under an open condition, becomes a variable of its own.
#pragma once

#include "integers/integer_step.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {

class ExpressionReader : public TermReader {
public:
    /// New variables and their definitions go into the step. With `quoted_numbers`, a string may be a number.
    ExpressionReader(TheoryAtoms const& atoms, Integers const& earlier, IntegerStep& step, bool quoted_numbers)
        : TermReader(atoms), earlier_(earlier), step_(step), quoted_numbers_(quoted_numbers) {}

    /// The terms that follow belong to this atom.
    void begin_atom(Atom owner, bool allows_products) {
        owner_ = owner;
        allows_products_ = allows_products;
    }
    LinearExpression expression(Id id, int depth = 0);
    /// The value if the condition holds, and else 0.
    LinearExpression conditional(LinearExpression value, Literal condition);
    Weight constant(Id id);
    /// IntegerId::none unless the term is one variable. As in clingcon, -a is here the name of one.
    IntegerId sole_variable(Id id);
    [[nodiscard]] IntegerId find(std::string const& name) const;

private:
    IntegerId variable(GroundTerm name);
    IntegerId add_variable(GroundTerm name);
    IntegerId define(LinearExpression value, IntegerId factor, Literal condition = Literal::always());
    LinearExpression product(LinearExpression left, LinearExpression right);

    Integers const& earlier_;
    IntegerStep& step_;
    bool quoted_numbers_;
    Atom owner_{};
    bool allows_products_ = false;
    absl::flat_hash_map<std::string, IntegerId> by_name_;
    absl::flat_hash_map<Id, IntegerId> by_term_;
    absl::flat_hash_map<std::uint32_t, IntegerId> indicators_;  // By the code of a literal: 1 if it holds, else 0.
    absl::flat_hash_map<std::pair<IntegerId, IntegerId>, IntegerId> products_;
};

}  // namespace bvasp::core
