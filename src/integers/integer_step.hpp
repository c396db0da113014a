// The integer atoms of one step, as they were read.
#pragma once

#include "program/integers.hpp"

namespace bvasp::core {

struct IntegerStep {
    RuleSet rules;                    // For conditions of several literals. Its atoms go on from the program's.
    std::vector<GroundTerm> names{};  // Of the new variables, whose numbers go on from the system's.
    std::vector<IntegerStatement> statements{};
    std::vector<IntegerDefinition> definitions{};  // Each reads only variables with lower numbers.
    std::map<int, LinearExpression> objectives{};  // By priority.
};

}  // namespace bvasp::core
