#include "solver/assignment.hpp"

#include <fmt/format.h>

namespace bvasp::app {

Assignment::Assignment(core::Answer const& answer)
    : dialect(answer.program.integers.dialect), values(answer.values.begin(), answer.values.end()) {
    if (dialect == IntegerTheory::csp) cost = answer.program.integers.cost(core::top_priority, answer.model);
}

std::vector<std::string> Assignment::as_atoms() const {
    std::vector<std::string> atoms;
    atoms.reserve(values.size() + (cost ? 1 : 0));
    for (auto const& [name, value] : values)
        atoms.push_back(fmt::format("{}({},{})", dialect == IntegerTheory::dl ? "dl" : "__csp", name, value));
    if (cost) atoms.push_back(fmt::format("__csp_cost(\"{}\")", *cost));
    return atoms;
}

std::string Assignment::as_lines() const {
    std::string text = "Assignment:\n";
    std::string_view separator;
    for (auto const& [name, value] : values)
        fmt::format_to(std::back_inserter(text), "{}{}={}", std::exchange(separator, " "), name, value);
    return text + '\n' + (cost ? fmt::format("Cost: {}\n", *cost) : "");
}

}  // namespace bvasp::app
