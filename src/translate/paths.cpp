#include "translate/paths.hpp"

#include "translate/loop_terms.hpp"

namespace bvasp::core {
namespace {

// A disjunction that is collected first, and read only when it is whole.
class Ways {
public:
    void add(Term term) { terms_.push_back(term); }
    Term any(Theory& theory) {
        if (terms_.size() != 1) terms_ = {theory.any(terms_)};
        return terms_[0];
    }

private:
    std::vector<Term> terms_;
};

class Paths {
public:
    Paths(Completion& completion, Component component, Elimination const& elimination, EliminationPlan const& plan)
        : completion_(completion),
          structure_(completion.structure()),
          theory_(completion.theory()),
          atoms_(structure_.atoms(component)),
          elimination_(elimination),
          plan_(plan),
          arcs_(plan_.arcs.size()),
          exits_(atoms_.size()) {}

    void add() {
        for (Atom const head : atoms_) follow_rules(head);
        for (auto const& [in, out, shortcut] : plan_.triangles) arcs_[shortcut].add(theory_.all({arc(in), arc(out)}));
        require_paths();
    }

private:
    Term arc(std::uint32_t number) { return arcs_[number].any(theory_); }

    void follow_rules(Atom head) {
        Ways& exits = exits_[elimination_.vertex(head)];
        exits.add(completion_.any_support(head, true));
        structure_.for_internal_rules(head, [&](RuleId id, Rule const& rule) {
            if (rule.weighted) exits.add(external_support(completion_, id, head));
            Term const body = completion_.supports(id, head);
            for (Literal const literal : rule.body) {
                if (!structure_.is_premise(literal, head)) continue;
                Ways& ways = arcs_[elimination_.arc(head, literal.id())];
                ways.add(rule.weighted ? theory_.all({body, completion_.holds(literal)}) : body);
                if (!rule.weighted) break;
            }
        });
    }

    // A true atom has a path, over vertices that go before it, out of the component or to one that goes after it.
    void require_paths() {
        Table<Vertex, std::size_t> turn(atoms_.size());
        for (std::size_t i = 0; i < plan_.order.size(); ++i) turn[plan_.order[i]] = i;
        Lists<Vertex, std::uint32_t> const incident(atoms_.size(), [&](auto put) {
            for (std::uint32_t number = 0; number < plan_.arcs.size(); ++number) {
                auto const [from, to] = plan_.arcs[number];
                put(turn[from] < turn[to] ? from : to, number);
            }
        });
        for (Vertex const vertex : plan_.order) {
            Term const exit = exits_[vertex].any(theory_);
            std::vector<Term> clause{!completion_.holds(atoms_[index(vertex)]), exit};
            for (std::uint32_t const number : incident[vertex]) {
                Vertex const from = plan_.arcs[number].first;
                if (from == vertex) {
                    clause.push_back(arc(number));
                } else {
                    exits_[from].add(theory_.all({arc(number), exit}));
                }
            }
            theory_.require_any(clause);
        }
    }

    Completion& completion_;
    Structure const& structure_;
    Theory& theory_;
    std::span<Atom const> atoms_;
    Elimination const& elimination_;
    EliminationPlan const& plan_;
    std::vector<Ways> arcs_;
    Table<Vertex, Ways> exits_;  // Paths that end in a rule without premises.
};

}  // namespace

// The paths imply support, but its own clauses propagate sooner.
void add_paths(Completion& completion, Component component, Elimination const& elimination,
               EliminationPlan const& plan) {
    completion.restore_support(component);
    Paths(completion, component, elimination, plan).add();
}

}  // namespace bvasp::core
