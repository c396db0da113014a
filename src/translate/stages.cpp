#include "translate/stages.hpp"

#include "translate/loop_terms.hpp"

namespace bvasp::core {
namespace {

// A sweep goes through the atoms in order, and each sees what the earlier ones have just gained. So another sweep is
// needed only for news of a premise that stands after its head.
std::int64_t count_sweeps(Structure const& structure, Component component) {
    std::vector<bool> read_early(structure.atoms(component).size());
    structure.for_premises(component, [&](Atom head, Atom premise) {
        if (structure.position(premise) > structure.position(head)) read_early[structure.position(premise)] = true;
    });
    return 1 + std::ranges::count(read_early, true);
}

// Some rule derives the head from the atoms that are `derived` so far.
Term next_stage(Completion& completion, Atom head, Term external, std::span<Term const> derived) {
    Structure const& structure = completion.structure();
    Theory& theory = completion.theory();
    auto const so_far = [&](Atom premise) { return derived[structure.position(premise)]; };
    std::vector<Term> ways{external};
    structure.for_internal_rules(head, [&](RuleId id, Rule const& rule) {
        std::vector<Term> parts{rule.weighted ? weight_body(completion, id, so_far) : completion.supports(id, head)};
        for (Literal const literal : rule.body) {
            if (!rule.weighted && structure.is_premise(literal, head)) parts.push_back(so_far(literal.id()));
        }
        ways.push_back(theory.all(parts));
    });
    return theory.all({completion.holds(head), theory.any(ways)});
}

}  // namespace

std::int64_t size_of_stages(Structure const& structure, Component component) {
    std::int64_t gates = 0;
    structure.for_internal_rules(component, [&](Atom /*head*/, RuleId /*id*/, Rule const& rule) {
        gates += rule.weighted ? std::ssize(rule.body) * std::ssize(rule.body) : 1;
    });
    return std::min(gates, std::int64_t{1} << 31U) * count_sweeps(structure, component);
}

void add_stages(Completion& completion, Component component) {
    auto const atoms = completion.structure().atoms(component);
    std::vector<Term> derived(atoms.size(), Term::never());
    std::vector<Term> external;
    for (std::int64_t sweeps = count_sweeps(completion.structure(), component); sweeps > 0; --sweeps) {
        for (std::size_t i = 0; i < atoms.size(); ++i) {
            if (external.size() == i) external.push_back(completion.any_support(atoms[i], true));
            derived[i] = next_stage(completion, atoms[i], external[i], derived);
        }
    }
    for (std::size_t i = 0; i < atoms.size(); ++i)
        completion.theory().require_any({!completion.holds(atoms[i]), derived[i]});
}

}  // namespace bvasp::core
