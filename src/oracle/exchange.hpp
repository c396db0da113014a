// One engine's end of clause sharing. It exports the learnt clauses of low glue whose variables all stand for terms.
#pragma once

#include "base/tuning.hpp"
#include "engine/engine.hpp"
#include "oracle/clause_pool.hpp"

namespace bvasp::core {

class Exchange final : public Listener {
public:
    Exchange(ClausePool& pool, Tuning const& tuning) : pool_(pool), tuning_(tuning) {}

    bool wants(std::size_t size, std::uint32_t glue) override {
        glue_ = glue != 0 ? glue : static_cast<std::uint32_t>(size);
        return std::cmp_less_equal(size, tuning_.share) &&
               glue_ <= (glue != 0 ? tuning_.share_glue : tuning_.share_size);
    }
    void learnt(std::span<Term const> clause) override {
        if (std::ranges::none_of(clause, &Term::constant)) offer(clause, glue_);
    }
    void offer(std::span<Term const> clause, std::uint32_t glue) {
        outgoing_.add(clause, glue);
        if (clause.size() == 1 || std::cmp_greater_equal(outgoing_.literals, tuning_.share_batch)) publish();
    }
    void publish() {
        if (!outgoing_.clauses.empty()) pool_.give(std::exchange(outgoing_, {this}));
    }
    /// Gives the engine what the others have published since the last call. Returns the number of clauses.
    std::int64_t import_into(Engine& engine) {
        std::int64_t count = 0;
        for (auto const& batch : pool_.take(this, next_batch_)) {
            for (std::size_t i = 0; i < batch->clauses.size(); ++i, ++count)
                engine.import(batch->clauses[i], batch->glues[i]);
        }
        return count;
    }

private:
    ClausePool& pool_;
    Tuning const& tuning_;
    ClausePool::Batch outgoing_{this};
    std::uint32_t glue_ = 0;  // Of the clause that it wants.
    std::size_t next_batch_ = 0;
};

}  // namespace bvasp::core
