#include "program/held_constraint.hpp"

namespace bvasp::core {

HeldConstraint HeldConstraint::mapped(std::function<Literal(Literal)> const& image) const {
    HeldConstraint result{{}, tests, solutions, place};
    for (Table const& table : tables) {
        Table& own = result.tables.emplace_back(Table{table.width, table.variables});
        for (std::size_t row = 0; row < table.literals.size(); ++row) {
            Literal const literal = table.literals[row].constant() ? table.literals[row] : image(table.literals[row]);
            if (literal == Literal::never()) continue;
            own.cells.insert(own.cells.end(), table[row].begin(), table[row].end());
            own.literals.push_back(literal);
        }
    }
    return result;
}

HeldConstraint::Variables variables_in(HeldConstraint::Formula const& formula) {
    HeldConstraint::Variables all = 0;
    for (auto const [operation, number] : formula) {
        if (operation == Operation::variable) all |= HeldConstraint::Variables{1} << static_cast<unsigned>(number);
    }
    return all;
}

HeldConstraint::Variables variables_in(HeldConstraint::Test const& test) {
    HeldConstraint::Variables all = 0;
    for (std::size_t i = 0; i < test.left.size(); ++i) all |= variables_in(test.left[i]) | variables_in(test.right[i]);
    return all;
}

}  // namespace bvasp::core
