// Learnt clauses on their way between the engines of one translation.
#pragma once

#include <deque>
#include <memory>
#include <mutex>

#include <absl/container/flat_hash_set.h>

#include "theory/theory.hpp"

namespace bvasp::core {

/// Any thread may call any member. The oldest clauses are dropped, so a slow reader may miss some.
class ClausePool {
public:
    struct Batch {
        void const* source = nullptr;  // So that it does not take its own clauses back.
        Rows<Term> clauses{};
        std::vector<std::uint32_t> glues{};
        std::size_t literals = 0;

        void add(std::span<Term const> clause, std::uint32_t glue);
    };

    static constexpr std::size_t overhead = 50;  // The memory of an empty batch, in literals.

    explicit ClausePool(std::int64_t most_literals) : most_literals_(static_cast<std::size_t>(most_literals)) {}

    /// It leaves out the clauses that it has had lately.
    void give(Batch const& batch);
    /// The batches of other sources from number `next` on. That number then moves past them.
    std::vector<std::shared_ptr<Batch const>> take(void const* reader, std::size_t& next);

private:
    std::size_t most_literals_;
    std::mutex mutex_;
    std::deque<std::shared_ptr<Batch const>> batches_;
    std::size_t dropped_ = 0;
    std::size_t literals_ = 0;
    absl::flat_hash_set<std::uint64_t> hashes_;
};

}  // namespace bvasp::core
