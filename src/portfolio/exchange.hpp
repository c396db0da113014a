// One worker's end of clause sharing. It exports the short learnt clauses whose variables all stand for atoms.
// Clauses that hold only within a scope have its guard, which is no atom, so they stay at home.
#pragma once

#include "oracle/oracle.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Exchange final : public Listener {
public:
    /// The oracle must not solve after the exchange is gone.
    Exchange(Oracle& oracle, std::size_t worker);

    bool wants(std::size_t size) override { return std::cmp_less_equal(size, oracle_.tuning().share); }
    void learnt(std::span<Term const> clause) override;

    /// Learns the terms of the atoms that the oracle has gained.
    void take_step();
    void trade(SharedState& shared);
    /// Until the next call, clauses go to this state as they are learnt, if it is not null. Those of others still wait.
    void publish_to(SharedState* shared) { listener_ = shared; }

private:
    void give(SharedState& shared) { shared.give_clauses(worker_, std::exchange(outgoing_, {})); }

    Oracle& oracle_;
    std::size_t worker_;
    Table<Node, Literal> meanings_;  // Literal::never() for a term that is no atom.
    Extent extent_;
    std::vector<Literal> outgoing_;
    SharedState* listener_ = nullptr;
};

}  // namespace bvasp::core
