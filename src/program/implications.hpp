// What follows from one literal in every answer set, by the simplest rules alone.
#pragma once

#include "program/structure.hpp"

namespace bvasp::core {

/// Whether the rule is a constraint that any two of its literals violate.
bool is_at_most_one(Rule const& rule);

/// Follows rules and constraints of two literals, definitions of one rule, and at-most-one constraints. It finds
/// only some consequences, and fewer once it has used up its effort, which counts steps from one literal to another.
class Implications {
public:
    Implications(Structure const& structure, std::int64_t effort, std::int64_t effort_per_literal)
        : structure_(structure), effort_left_(effort), effort_per_literal_(effort_per_literal) {
        extend();
    }
    /// Takes in the rules that the structure has gained.
    void extend();

    /// Explores the consequences of `start`, the nearest first, and returns them.
    std::span<Literal const> follow(Literal start, int depth);
    /// Whether the last follow() reached the literal.
    [[nodiscard]] bool reached(Literal literal) const { return visits_[literal] == visit_; }

    /// Whether one at-most-one constraint has all these literals.
    [[nodiscard]] bool in_one_at_most_one(std::span<Literal const> literals) const;
    /// A group number for each literal, such that at most one literal of a group is true.
    std::vector<std::uint32_t> exclusive_groups(std::span<Literal const> literals);

private:
    std::vector<std::uint32_t> largest_at_most_one(Literal literal, std::span<std::uint32_t const> groups);

    Structure const& structure_;
    Extent extent_;
    GrowingLists<Literal, Literal> implied_;
    GrowingLists<Literal, RuleId> at_most_one_;
    Table<Literal, std::uint32_t> visits_;
    std::uint32_t visit_ = 0;
    std::vector<Literal> found_;
    Table<Literal, std::uint32_t> places_;  // One more than the place in the list being grouped.
    std::int64_t effort_left_;
    std::int64_t effort_per_literal_;
};

}  // namespace bvasp::core
