#include "program/projection.hpp"

#include <array>

namespace bvasp::core {

Rows<Literal> projected_conditions(Program const& program, Projection projection) {
    Rows<Literal> conditions;
    if (projection != Projection::shown && program.projection) {
        for (Atom const atom : *program.projection) conditions.push_back(std::array{Literal(atom)});
    } else if (projection != Projection::declared) {
        for (std::size_t i = 0; i < program.outputs.size(); ++i) {
            bool const hidden = program.outputs.text(i).starts_with('_');  // As in clasp.
            if (!hidden && !program.outputs.condition(i).empty()) conditions.push_back(program.outputs.condition(i));
        }
    }
    return conditions;
}

}  // namespace bvasp::core
