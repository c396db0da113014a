// Instantiates joins from the tables of their predicates, in the place of the grounder. It holds back a
// constraint that would be too large even when it is rewritten.
#pragma once

#include "joins/elimination.hpp"
#include "program/program.hpp"

namespace bvasp::joins {

/// All its members may throw LeftToGrounder. The program is then of no use.
class Instantiator {
public:
    /// The grounder has written all of the program.
    Instantiator(core::Program& program, core::Tuning const& tuning, core::Stop const& stop);

    /// An atom with these arguments, as the grounder prints them, holds under the condition. All come before the first
    /// statement.
    void add_atom(syntax::Predicate const& predicate, std::string_view arguments, std::span<Literal const> condition);

    struct Outcome {
        std::optional<double> plain_rules{};  // If it was rewritten, about how many instances it has as it is written.
        bool is_held_back = false;            // That counts as rewritten too.
        std::size_t cost_rules = 0;           // These two wait for add_costs().
        std::size_t cost_literals = 0;
        bool ignores_a_tuple = false;  // Its weight or priority is no integer.
    };
    /// The names under which the instances of a statement are shown. Those of a weak constraint have their tuples.
    /// Those of a constraint have the values of the variables that its rewriting has left, and take the place of its
    /// rules.
    struct Report {
        std::string instances;
        std::string variables;  // It is shown once, with their names.
    };
    /// `values` has for each of the statement's ground terms its values, as the grounder prints them.
    Outcome add(JoinStatement const& statement, std::vector<std::vector<std::string_view>> const& values,
                std::string const& place, std::optional<Report> const& report);
    /// Removes the rules of constraints that it has added since then.
    void take_back(core::Extent extent) { helpers_.take_back(extent); }
    /// Adds the costs of all weak constraints. A tuple counts once, however many have it.
    void add_costs();

private:
    struct Costs {
        Tuples tuples;
        Derivations derivations{};
    };

    AtomTable& table_of(syntax::Predicate const& predicate);
    Factor relation_for(Pattern const& atom, Evaluator const& evaluate);
    Factor lookup_for(Pattern const& negated_atom, Evaluator const& evaluate);
    Factor range_for(Variable variable, std::vector<std::string_view> const& values);
    void add_constraints(JoinStatement const& statement, Join& join, Variables left,
                         std::optional<Report> const& report);
    void add_held(core::HeldConstraint constraint, std::optional<Report> const& report);
    void show(std::string const& name, std::string const& arguments, std::span<Literal const> condition);
    Value value_of(std::string_view text);

    core::Program& program_;
    core::Tuning const& tuning_;
    core::Stop const& stop_;
    Values values_;
    Helpers helpers_;
    core::Valuation<core::Atom> is_fact_;
    core::Valuation<core::Atom> can_hold_;
    std::map<syntax::Predicate, AtomTable> tables_;
    std::map<std::size_t, Costs> costs_;  // By the length of their tuples.
    std::vector<Value> tuple_;
};

}  // namespace bvasp::joins
