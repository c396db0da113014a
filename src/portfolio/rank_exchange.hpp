// Connects the clause pool of this process with those of the others. Only short clauses of atoms travel.
#pragma once

#include "oracle/shared_translation.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class RankExchange {
public:
    /// The translation must take no further step.
    explicit RankExchange(SharedTranslation& translation);
    /// Any thread may call it.
    void trade(SharedState& shared);

private:
    SharedTranslation& translation_;
    Table<Node, Literal> meanings_;  // Literal::never() for a term that is no atom.
    std::mutex mutex_;
    std::size_t next_batch_ = 0;
};

}  // namespace bvasp::core
