// Helper atoms. Each is defined by atoms that exist already, so it adds no answer set and lies on no loop.
#pragma once

#include "joins/relation.hpp"

namespace bvasp::joins {

/// For each of some rows, the bodies under which it holds.
class Derivations {
public:
    void add(Row row, std::span<Literal const> body) {
        rows_.push_back(row);
        bodies_.push_back(body);
    }

private:
    friend class Helpers;
    std::vector<Row> rows_;
    core::Rows<Literal> bodies_;
};

class Helpers {
public:
    explicit Helpers(core::RuleSet& rules) : rules_(rules) {}

    /// Equal sets of literals share their atom.
    Literal any(std::vector<Literal> literals);
    Literal at_least_two(std::vector<Literal> literals);
    /// For each of so many rows, a literal that holds if one of its bodies does.
    core::Table<Row, Literal> define(Derivations const& derivations, std::size_t rows);

    [[nodiscard]] core::Extent extent() const { return rules_.extent(); }
    /// Removes all atoms and rules that have come since then.
    void take_back(core::Extent extent);

private:
    core::RuleSet& rules_;
    absl::flat_hash_map<std::vector<Literal>, Literal> disjunctions_;
};

}  // namespace bvasp::joins
