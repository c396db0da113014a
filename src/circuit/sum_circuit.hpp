// Choosing the circuit for a sum, and sharing it among the sum's bounds.
#pragma once

#include <memory>
#include <optional>

#include "base/tuning.hpp"
#include "circuit/binary.hpp"

namespace bvasp::core {

class Counter;

class SumCircuit {
public:
    /// The groups in `ladders` may have several true literals, of which the heaviest counts and implies the others.
    /// `peers` is how many sums share the tuning's allowance of clauses.
    SumCircuit(Groups groups, Tuning const& tuning, std::size_t peers = 1, std::vector<std::size_t> ladders = {});
    SumCircuit(SumCircuit const&) = delete;
    SumCircuit& operator=(SumCircuit const&) = delete;
    ~SumCircuit();

    /// States one direction of "out if and only if the sum is at least the bound", for 1 <= bound <= largest sum.
    void encode(ClauseSink& sink, Weight bound, Lit out, Direction direction);

private:
    void choose_counter(ClauseSink& sink, Weight bound);
    Groups const& exclusive_groups(ClauseSink& sink);
    void encode_at_least_two(ClauseSink& sink, Lit out) const;

    Groups groups_;
    std::vector<std::size_t> ladders_;
    Groups exclusive_;
    Tuning const& tuning_;
    double allowance_;
    bool cardinality_ = true;
    bool ungrouped_ = true;
    std::unique_ptr<Counter> counter_;
    std::optional<Bits> total_;
    Weight too_large_ = 0;  // The last bound for which no counter was small enough.
};

}  // namespace bvasp::core
