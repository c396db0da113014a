#include "translate/integers.hpp"

namespace bvasp::core {

void translate_integers(Completion& completion, IntegerSystem<Literal> const& integers, bool as_sums) {
    Theory& theory = completion.theory();
    IntegerSystem<Term> system = integers.mapped([&](Literal literal) { return completion.holds(literal); });
    if (!as_sums) return theory.set_integers(std::move(system));
    auto const require = [&](IntegerSystem<Term>::Constraint const& one) {
        auto const [digits, bound] = system.in_digits(one);
        std::vector<Addend> addends;
        for (auto const [term, weight] : digits)
            addends.push_back({term, static_cast<std::uint32_t>(addends.size()), weight});
        theory.require_any({!one.condition, theory.at_least(theory.sum(std::move(addends)), bound)});
    };
    for (IntegerId const id : system.ids()) require({Term::always(), false, {{id, -1}}, -system.variables[id].upper});
    for (auto const& one : system.constraints) {
        require(one);
        if (one.strict) require(one.converse());
    }
}

}  // namespace bvasp::core
