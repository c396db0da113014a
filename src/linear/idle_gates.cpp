#include "linear/idle_gates.hpp"

#include <algorithm>

namespace bvasp::core {
namespace {

template <class Visit>
void for_each_input(Theory const& theory, Node node, Visit visit) {
    Theory::Kind const kind = theory.kind(node);
    if (kind == Theory::Kind::conjunction || kind == Theory::Kind::selection)
        std::ranges::for_each(theory.operands(node), visit);
    if (kind != Theory::Kind::at_least) return;
    for (Addend const& addend : theory.addends(theory.bound(node).sum)) visit(addend.term);
}

// The terms whose truth may do harm. Any other symbol can satisfy all of its clauses.
Table<Term, bool> harmful_terms(Theory const& theory) {
    Table<Term, bool> harmful(2 * theory.node_count());
    auto const in_both_signs = [&](Term term) { harmful[term] = harmful[!term] = true; };
    for (Node const node : IdRange<Node>(0, theory.node_count())) {
        if (theory.kind(node) != Theory::Kind::symbol) in_both_signs(Term(node));
        for_each_input(theory, node, in_both_signs);
    }
    for (auto const& [symbol, term] : theory.definitions().slice(0, theory.definitions().size())) {
        in_both_signs(symbol);
        in_both_signs(term);
    }
    for (std::size_t i = 0; i < theory.clauses().size(); ++i) {
        for (Term const term : theory.clauses()[i]) harmful[!term] = true;
    }
    return harmful;
}

}  // namespace

void drop_idle_nodes(Theory const& theory, Trail const& trail, Table<Node, std::optional<Lit>>& lits) {
    Table<Term, bool> const harmful = harmful_terms(theory);
    auto const satisfies = [&](Term term) {
        Lit const lit = lits[term.id()].value_or(Lit::never()) ^ term.negated();
        return trail.is_true(lit) || (trail.is_open(lit) && !harmful[term]);
    };
    Valuation<Node> read(theory.node_count());
    auto const mark = [&](Term term) { read.set(term.id()); };
    for (std::size_t i = 0; i < theory.clauses().size(); ++i) {
        auto const clause = theory.clauses()[i];
        if (!theory.stands_in(i) && std::ranges::none_of(clause, satisfies)) std::ranges::for_each(clause, mark);
    }
    for (auto const& [symbol, term] : theory.definitions().slice(0, theory.definitions().size())) {
        mark(symbol);
        mark(term);
    }
    for (auto number = static_cast<std::uint32_t>(theory.node_count()); number-- > 0;) {
        Node const node{number};
        if (read[node] || (lits[node] && !trail.is_open(*lits[node]))) {
            for_each_input(theory, node, mark);
        } else {
            lits[node].reset();
        }
    }
}

}  // namespace bvasp::core
