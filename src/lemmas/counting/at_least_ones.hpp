// The raw material of counting arguments: sets of literals of which one must hold, and which literals exclude which.
#pragma once

#include "base/tuning.hpp"
#include "program/implications.hpp"

namespace bvasp::core {

/// The supports of required atoms, and the rules that read as clauses of atoms only, up to the given length.
Rows<Literal> find_at_least_ones(Structure const& structure, std::size_t longest);

class AtLeastOnes {
public:
    AtLeastOnes(Structure const& structure, Tuning const& tuning);

    [[nodiscard]] Tuning const& tuning() const { return tuning_; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(at_least_ones_.size()); }
    /// In every answer set at least one of these literals holds.
    std::span<Literal const> operator[](std::uint32_t at_least_one) const { return at_least_ones_[at_least_one]; }
    [[nodiscard]] std::span<std::uint32_t const> containing(Literal literal) const { return containing_[literal]; }
    [[nodiscard]] bool has(std::uint32_t at_least_one, Literal literal) const {
        return std::ranges::binary_search(containing(literal), at_least_one);
    }
    /// Some literals of at-least-one clauses that are false whenever this one is true, those with the most direct
    /// reason first.
    [[nodiscard]] std::span<Literal const> rivals(Literal literal) const { return rivals_[rival_rows_[literal]]; }
    [[nodiscard]] std::size_t literal_count() const { return rival_rows_.size(); }

private:
    void find_rivals(Structure const& structure);

    Tuning tuning_;  // A copy, since this outlives the engine that first asked for it.
    Rows<Literal> at_least_ones_;
    Lists<Literal, std::uint32_t> containing_;
    Rows<Literal> rivals_;
    Table<Literal, std::uint32_t> rival_rows_;
};

}  // namespace bvasp::core
