#include "program/integers.hpp"

#include <tuple>

namespace bvasp::core {

// NOLINTBEGIN(misc-no-recursion): terms nest, to a depth that their reader has checked
std::string GroundTerm::text() const {
    if (kind == Kind::number) return std::to_string(number);
    std::string result = (negative ? "-" : "") + name;
    if (kind != Kind::function) return result;
    for (GroundTerm const& argument : arguments())
        result += (&argument == arguments().data() ? "(" : ",") + argument.text();
    return result + (arguments().empty() ? "()" : name.empty() && arguments().size() == 1 ? ",)" : ")");
}

bool GroundTerm::precedes(GroundTerm const& other) const {
    auto const key = [](GroundTerm const& one) {
        return std::tuple(one.kind, one.negative, one.number, one.arguments().size(), std::string_view(one.name));
    };
    if (key(*this) != key(other)) return key(*this) < key(other);
    return std::ranges::lexicographical_compare(arguments(), other.arguments(), &GroundTerm::precedes);
}
// NOLINTEND(misc-no-recursion)

std::optional<Weight> Integers::cost(int priority, Interpretation const& model) const {
    std::optional<Weight> total;
    for (IntegerObjective const& one : objectives) {
        if (one.priority == priority) total = total.value_or(0) + system.value(one.variable, model);
    }
    return total;
}

void Integers::drop_objectives() {
    objectives.clear();
    bottomless.reset();
    named_costs.clear();
    system.costs.clear();
}

}  // namespace bvasp::core
