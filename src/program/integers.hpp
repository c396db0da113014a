// The integer part of a program, in the languages of clingo-dl and clingcon.
#pragma once

#include <memory>
#include <set>
#include <span>
#include <string>
#include <unordered_map>

#include "base/integer_system.hpp"
#include "bvasp/options.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// A constant, plus the terms.
struct LinearExpression {
    std::vector<Weighted<IntegerId>> terms{};
    Weight constant = 0;
};

/// A ground term, as clingo prints and orders it.
struct GroundTerm {
    enum class Kind : std::uint8_t { number, identifier, string, function } kind = Kind::number;
    bool negative = false;
    Weight number = 0;
    std::string name{};
    std::shared_ptr<std::vector<GroundTerm> const> subterms{};  // Only a function has any. Copies share them.

    [[nodiscard]] std::span<GroundTerm const> arguments() const {
        return subterms ? std::span(*subterms) : std::span<GroundTerm const>();
    }
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool precedes(GroundTerm const& other) const;
};

/// A theory atom as it was read.
struct IntegerStatement {
    enum class Kind : std::uint8_t {
        at_most,     // Its one expression is at most 0,
        equal,       // or 0,
        unequal,     // or not 0,
        domain,      // or in one of the ranges.
        distinct,    // Each expression starts a task, and the tasks keep to the capacity. Lengths and uses are 1,
        disjoint,    // or only the uses,
        cumulative,  // or neither.
    };
    struct Task {
        Literal present;
        Weight length = 1;
        Weight use = 1;
    };
    Kind kind;
    Atom atom;
    bool strict;  // The atom is in a body, and true exactly if the constraint holds.
    std::vector<LinearExpression> parts{};
    std::vector<std::pair<Weight, Weight>> ranges{};
    std::vector<Task> tasks{};  // One for each part.
    Weight capacity = 1;

    [[nodiscard]] bool has_tasks() const { return kind >= Kind::distinct; }
};

/// A variable for what is not linear. It is the value times the factor if the condition holds, and else 0.
struct IntegerDefinition {
    IntegerId variable;
    LinearExpression value;
    IntegerId factor = IntegerId::none;  // None counts as 1. A product has no condition.
    Literal condition = Literal::always();
    Atom owner{};  // The theory atom that it comes from, or 0 for a directive.
};

/// What the objectives of one step add to a level of the costs, and the variable that has that value.
struct IntegerObjective {
    int priority;
    LinearExpression sum;
    IntegerId variable = IntegerId::none;
};

struct Integers {
    IntegerTheory dialect = IntegerTheory::automatic;
    std::vector<IntegerStatement> statements;
    std::vector<IntegerDefinition> definitions;
    std::vector<IntegerObjective> objectives;
    std::vector<std::pair<IntegerId, std::string>> shown;   // In the order of clingo's symbols.
    std::vector<std::pair<IntegerId, std::string>> hidden;  // The variables that &show leaves out.
    /// What the statements come to, together with some rules. It has more variables, which the others determine.
    IntegerSystem<Literal> system;
    std::optional<Weight> bottomless;  // If the objective can fall to this, it can fall without end.

    // What later steps build on.
    Table<IntegerId, GroundTerm> names;  // A variable that the program does not name has none, or a number.
    std::unordered_map<std::string, IntegerId> by_name;
    std::optional<std::set<std::string>> shows;  // The names and signatures in &show.
    std::map<int, std::size_t> named_costs;      // By priority: so many of the level's costs are in its variable.
    Weight longest_path = 0;                     // In difference logic, the ranges have room for such a path.
    std::uint32_t widenings = 0;  // How often a step has outgrown that, so that all variables got new digits.

    [[nodiscard]] bool exist() const { return dialect != IntegerTheory::automatic; }
    /// What the objectives of that priority add up to. Nothing if there are none.
    [[nodiscard]] std::optional<Weight> cost(int priority, Interpretation const& model) const;
    void drop_objectives();
};

}  // namespace bvasp::core
