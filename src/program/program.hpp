// A ground program: its rules and all other statements.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string_view>

#include "base/lists.hpp"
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

/// In the order of aspif's codes.
enum class External : std::uint8_t { free, assigned_true, assigned_false, released };

/// The edges whose conditions hold must form no cycle.
struct Edge {
    std::int32_t from;
    std::int32_t to;
    std::vector<Literal> condition;
};

struct Heuristic {
    enum class Modifier : std::uint8_t { level, sign, factor, init, make_true, make_false };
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
    bool has_theory_atoms = false;

    /// From a number that a caller of the library gave. Fails if the program has no such atom.
    [[nodiscard]] Literal checked_literal(std::int32_t number, std::string_view role = "the number") const;
};

}  // namespace bvasp::core
