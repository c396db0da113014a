#include "theory/inequalities.hpp"

namespace bvasp::core {
namespace {

class Linearizer {
public:
    Linearizer(Theory const& theory, std::function<void(Inequality<Term> const&)> const& visit)
        : theory_(theory), visit_(visit) {}

    void clause(std::span<Term const> terms) {
        row_.terms.clear();
        row_.bound = 1;
        for (Term const term : terms) row_.terms.push_back({term, 1});
        visit_(row_);
    }
    void clause(std::initializer_list<Term> terms) { clause(std::span(terms)); }

    void conjunction(Node node) {
        std::vector<Term> all{Term(node)};
        for (Term const operand : theory_.operands(node)) {
            clause({!Term(node), operand});
            all.push_back(!operand);
        }
        clause(all);
    }

    void selection(Node node) {
        auto const cases = theory_.operands(node);
        std::vector<Term> guards{!Term(node)};
        for (std::size_t i = 0; i < cases.size(); i += 2) {
            clause({!Term(node), !cases[i], cases[i + 1]});
            clause({Term(node), !cases[i], !cases[i + 1]});
            guards.push_back(cases[i]);
        }
        clause(guards);
    }

    // In each direction, the node's own weight is the least that switches the row off.
    void bound(Node node) {
        auto const [sum, bound] = theory_.bound(node);
        auto const addends = theory_.addends(sum);
        Weight whole = 0;
        row_ = {{}, bound};
        for (std::size_t i = 0; i < addends.size(); ++i) {
            row_.terms.push_back({addends[i].term, increment(addends, i)});
            whole += row_.terms.back().weight;
        }
        row_.terms.push_back({!Term(node), std::max<Weight>(bound, 0)});
        visit_(row_);
        for (auto& term : row_.terms) term.item = !term.item;
        row_.terms.back().weight = std::max<Weight>(theory_.largest_value(sum) - bound + 1, 0);
        row_.bound = whole - bound + 1;
        visit_(row_);
    }

private:
    Theory const& theory_;
    std::function<void(Inequality<Term> const&)> const& visit_;
    Inequality<Term> row_;
};

}  // namespace

void for_each_inequality(Theory const& theory, bool with_stand_ins,
                         std::function<void(Inequality<Term> const&)> const& visit) {
    Linearizer rows(theory, visit);
    for (Node const node : IdRange<Node>(1, theory.node_count())) {
        if (theory.kind(node) == Theory::Kind::conjunction) rows.conjunction(node);
        if (theory.kind(node) == Theory::Kind::selection) rows.selection(node);
        if (theory.kind(node) == Theory::Kind::at_least) rows.bound(node);
    }
    for (auto const& [symbol, term] : theory.definitions().slice(0, theory.definitions().size())) {
        rows.clause({!symbol, term});
        rows.clause({symbol, !term});
    }
    for (std::size_t i = 0; i < theory.clauses().size(); ++i) {
        if (with_stand_ins || !theory.stands_in(i)) rows.clause(theory.clauses()[i]);
    }
}

}  // namespace bvasp::core
