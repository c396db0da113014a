#include "linear/equal_gates.hpp"

namespace bvasp::core {

Table<Node, std::optional<Lit>> simplest_literals(Theory const& theory, Core& core, std::int64_t ticks_per_node,
                                                  std::function<std::optional<Lit>(Term)> const& lit_of) {
    constexpr std::size_t longest_gate = 3;
    Trail const& trail = core.trail();
    std::uint32_t const root = trail.level();
    std::int64_t const start = trail.ticks;
    Table<Node, std::optional<Lit>> lits(theory.node_count());
    Table<Var, Lit> replaced(trail.variables());
    for (Node const node : IdRange<Node>(0, theory.node_count())) {
        auto const gate = lits[node] = lit_of(Term(node));
        if (!gate || !trail.is_open(*gate) || theory.kind(node) != Theory::Kind::conjunction ||
            theory.operands(node).size() > longest_gate)
            continue;
        for (Term const operand : theory.operands(node)) {
            auto const own = lit_of(operand);
            if (!own || !trail.is_open(*own) || own->id() >= gate->id() ||
                trail.ticks - start > ticks_per_node * (1000 + std::int64_t{index(node)}))
                continue;
            bool const implies = core.push(*own) && trail.is_true(*gate);
            core.backtrack(root);
            if (!implies) continue;
            replaced[gate->id()] =
                (replaced[own->id()].constant() ? *own : replaced[own->id()] ^ own->negated()) ^ gate->negated();
            break;
        }
    }
    for (auto& lit : lits) {
        if (lit && !replaced[lit->id()].constant()) lit = replaced[lit->id()] ^ lit->negated();
    }
    return lits;
}

}  // namespace bvasp::core
