// Addends that many sums have in common, so that they are added up once.
//
// A program that compares n totals pairwise has n * n sums, but only n different halves. A block is a set of nodes
// that occur in just the same sums, each always with one weight, and either all as they first did or all negated.
#pragma once

#include <unordered_map>

#include "theory/theory.hpp"

namespace bvasp::core {

class SumBlocks {
public:
    struct Member {
        std::uint32_t block;
        Term term;  // As the block has it.
    };

    /// Looks at the sums that the theory has now. A block has at least `least` nodes, and serves as many sums.
    SumBlocks(Theory const& theory, std::size_t least);

    /// Null unless the addend is part of a block in this sum.
    [[nodiscard]] Member const* find(SumId sum, Addend const& addend) const;
    [[nodiscard]] std::vector<std::vector<Weighted<Term>>> const& blocks() const { return blocks_; }

private:
    Table<SumId, bool> considered_;
    std::unordered_map<Node, Member> members_;
    std::vector<std::vector<Weighted<Term>>> blocks_;
};

}  // namespace bvasp::core
