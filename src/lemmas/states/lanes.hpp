// Unit propagation on the completion for many sets of assumptions at once, each in one bit of a wide word.
#pragma once

#include <bitset>

#include "program/structure.hpp"

namespace bvasp::core {

class Lanes {
public:
    static constexpr std::size_t count = 256;
    using Mask = std::bitset<count>;

    explicit Lanes(Structure const& structure) : structure_(structure), known_(2 * structure.rules().atom_count()) {}

    /// The lanes in which the literal is known to hold.
    [[nodiscard]] Mask const& known(Literal literal) const { return known_[literal]; }
    /// The lanes whose assumptions hold in no answer set.
    [[nodiscard]] Mask const& refuted() const { return refuted_; }
    /// A count that grows with all that is learnt.
    [[nodiscard]] std::size_t progress() const { return progress_; }
    /// The literals looked at so far.
    [[nodiscard]] std::int64_t work() const { return work_; }

    void learn(Literal literal, Mask const& lanes);
    /// Uses the atom's rules, and that it needs one of them.
    void use_definition(Atom atom);
    void use_constraint(Rule const& rule);
    void use_at_most_one(std::span<Literal const> literals);
    void forget();

private:
    void use_implication(Rule const& rule);

    Structure const& structure_;
    Table<Literal, Mask> known_;
    Mask refuted_;
    std::vector<Literal> learnt_;
    std::size_t progress_ = 0;
    std::int64_t work_ = 0;
};

}  // namespace bvasp::core
