// Which predicates of a program depend on which.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "base/graph.hpp"
#include "bvasp/explain.hpp"
#include "syntax/analysis.hpp"

namespace bvasp::core {

class Predicates {
public:
    using Predicate = syntax::Predicate;

    /// Takes each statement of the program. `place` is called only where that is needed.
    void add(syntax::Node const& statement, std::function<Statement()> const& place);
    /// Before any question, and again after further statements.
    void find_components();

    /// The predicates that the rule reads in some other way than as plain atoms, and that in turn depend on its head.
    /// Each odd loop goes through a rule that has some.
    [[nodiscard]] std::vector<Predicate> in_negative_loop(syntax::Node const& rule) const;
    /// The predicates that the statement reads, that some statement derives, and that do not depend on its head.
    [[nodiscard]] std::vector<Predicate> derived_before(syntax::Node const& statement) const;
    /// Whether grounding may leave its atoms undecided: it depends on a choice, a disjunction or a negative loop.
    [[nodiscard]] bool is_open(Predicate const& predicate) const;
    /// It errs towards true, since a plain fact that was passed over has only a name.
    [[nodiscard]] bool may_be_derived(Predicate const& predicate) const;
    /// Each p for which both p and -p are derived, with the first statement that derives -p.
    [[nodiscard]] std::vector<std::pair<Predicate, Statement>> with_classical_negation() const;
    /// A note for each predicate that these depend on, and that is in no head.
    [[nodiscard]] std::vector<Note> underived_below(std::vector<Predicate> const& roots) const;
    /// The first few statements with this predicate in the head.
    [[nodiscard]] std::vector<Statement> deriving(Predicate const& predicate) const;

private:
    struct Entry {
        Predicate predicate;
        std::vector<Statement> derivers{};
        std::optional<Statement> first_reader{};
        std::vector<Vertex> premises{};
        std::vector<Vertex> other_premises{};  // Those among them that are no plain atoms of a body.
        bool is_guessed = false;
    };

    Vertex vertex_of(Predicate const& predicate);
    [[nodiscard]] bool share_a_component(syntax::Occurrence const& a, syntax::Occurrence const& b) const;
    [[nodiscard]] std::string suggestion_for(Predicate const& underived) const;

    std::map<Predicate, Vertex> vertices_;
    Table<Vertex, Entry> entries_;
    Table<Vertex, std::uint32_t> components_;
    std::vector<bool> open_components_;
    std::set<std::string, std::less<>> names_of_facts_;
};

}  // namespace bvasp::core
