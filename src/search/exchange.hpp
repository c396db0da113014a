// One worker's end of clause sharing. It exports the short learnt clauses whose variables all stand for atoms.
// Clauses that hold only within a scope have its guard, which is no atom, so they stay at home.
#pragma once

#include "search/oracle.hpp"
#include "search/task.hpp"

namespace bvasp::core {

class Exchange {
public:
    /// The oracle must be embedded, and must not solve after the exchange is gone.
    Exchange(Oracle& oracle, std::size_t worker);
    Exchange(Exchange const&) = delete;
    Exchange& operator=(Exchange const&) = delete;
    ~Exchange() = default;

    void trade(Hub& hub);
    /// Until the next call, clauses go to this hub as they are learnt, if it is not null. Those of others still wait.
    void publish_to(Hub* hub) { listener_ = hub; }

private:
    void collect(std::span<Lit const> clause);
    void give(Hub& hub) { hub.give_clauses(worker_, std::exchange(outgoing_, {})); }

    Oracle& oracle_;
    std::size_t worker_;
    Table<Var, Literal> meanings_;  // Literal::never() for a variable that is no atom.
    std::vector<Literal> outgoing_;
    Hub* listener_ = nullptr;
};

}  // namespace bvasp::core
