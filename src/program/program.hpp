// A ground program: its rules and all other statements.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string_view>

#include "base/lists.hpp"
#include "program/held_constraint.hpp"
#include "program/integers.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// Texts, each shown when all the literals of its condition hold.
class Outputs {
public:
    void add(std::string_view text, std::span<Literal const> condition) {
        texts_.push_back(text);
        conditions_.push_back(condition);
    }
    [[nodiscard]] std::size_t size() const { return texts_.size(); }
    [[nodiscard]] std::string_view text(std::size_t i) const { return {texts_[i].data(), texts_[i].size()}; }
    [[nodiscard]] std::span<Literal const> condition(std::size_t i) const { return conditions_[i]; }
    [[nodiscard]] bool holds(std::size_t i, Interpretation const& model) const;
    /// The texts that hold: as in clasp, the unconditional ones first, and otherwise in input order.
    [[nodiscard]] std::vector<std::string_view> shown(Interpretation const& model) const;
    [[nodiscard]] std::vector<std::string_view> select(std::function<bool(std::size_t)> const& chosen) const;
    /// Each text of the outputs from `first` on, once and in input order, with all its conditions.
    [[nodiscard]] std::vector<std::pair<std::string_view, Rows<Literal>>> by_text(std::size_t first = 0) const;
    /// Removes and returns those whose texts are chosen, among the outputs from `first` on.
    Outputs extract(std::function<bool(std::string_view)> const& chosen, std::size_t first = 0);

private:
    Rows<char> texts_;
    Rows<Literal> conditions_;
};

/// Minimize statements, merged by priority.
class Objective {
public:
    struct Level {
        std::vector<Weighted<Literal>> costs;
        Weight magnitude = 0;  // The sum of the absolute weights.
    };
    using Levels = std::map<int, Level, std::greater<>>;

    /// Returns false, and adds nothing, if the level's weights would pass limits::weight_sum.
    [[nodiscard]] bool add(int priority, std::span<Weighted<Literal> const> costs);
    [[nodiscard]] Levels const& levels() const { return levels_; }
    [[nodiscard]] std::vector<Level const*> lowest_first() const;
    [[nodiscard]] bool empty() const { return levels_.empty(); }
    [[nodiscard]] Costs evaluate(Interpretation const& model) const;

private:
    Levels levels_;
};

/// The edges whose conditions hold must form no cycle.
struct Edge {
    std::int32_t from;
    std::int32_t to;
    std::vector<Literal> condition;
};

struct Heuristic {
    Modifier modifier;
    Atom atom;
    std::int32_t bias;
    std::int32_t priority;
    std::vector<Literal> condition;
};

struct Program {
    RuleSet rules;
    Outputs outputs;
    Objective objective;
    std::optional<std::vector<Atom>> projection;
    std::map<Atom, External> externals;  // Only atoms that head no rule.
    std::vector<Literal> assumptions;
    std::vector<Edge> edges;
    std::vector<Heuristic> heuristics;
    Integers integers;
    std::vector<HeldConstraint> held;
    bool has_theory_atoms = false;  // That nothing interprets.
    bool supported_models = false;  // Its solutions are the supported models, and not only the answer sets.

    /// From a number that a caller of the library gave. Fails if the program has no such atom.
    [[nodiscard]] Literal checked_literal(std::int32_t number, std::string_view role = "the number") const;
    [[nodiscard]] std::vector<Literal> checked_literals(std::span<std::int32_t const> numbers,
                                                        std::string_view role = "the number") const;
    /// For messages: "atom 7", or its name if it is shown.
    [[nodiscard]] std::string describe(Atom atom) const;
    /// A literal that holds exactly if all of the condition do. That may take a new atom.
    Literal literal_for(std::span<Literal const> condition);
    /// Likewise if any of the conditions holds.
    Literal literal_for(Rows<Literal> const& conditions);

    // A step may define its own atoms, and the externals of earlier steps that are not released.
    void end_step();
    /// As if all had come in one step, which goes on.
    void merge_steps() { step_ = Step(); }
    [[nodiscard]] bool may_define(Atom atom) const;
    /// A rule cancels the external status of its head atoms, before or after their declaration.
    void add_rule(Rule const& rule);
    /// The last value wins, but a release is final, and so is what an earlier step said of an ordinary atom.
    void set_external(Atom atom, External value);

private:
    struct Step {
        Extent start;
        std::set<Atom> former_externals;
        std::size_t scanned = 0;  // The heads of the rules up to here are in `headed`, by their place in the step.
        std::vector<bool> headed;
    };
    Step step_;
};

}  // namespace bvasp::core
