#include "solver/value_atoms.hpp"

#include <fmt/format.h>

namespace bvasp::app {

std::vector<std::string> value_atoms(core::Answer const& answer) {
    core::Integers const& integers = answer.program.integers;
    bool const dl = integers.dialect == IntegerTheory::dl;
    std::vector<std::string> atoms;
    atoms.reserve(answer.values.size() + 1);
    for (auto const& [name, value] : answer.values)
        atoms.push_back(fmt::format("{}({},{})", dl ? "dl" : "__csp", name, value));
    if (!dl && integers.objective && answer.reasoning == Reasoning::answer_sets)
        atoms.push_back(
            fmt::format("__csp_cost(\"{}\")", integers.system.value(integers.system.objective, answer.model)));
    return atoms;
}

}  // namespace bvasp::app
