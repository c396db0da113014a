// Learnt clauses on their way to another process. Only atoms mean the same there.
#pragma once

#include <mutex>

#include "program/rules.hpp"

namespace bvasp::core {

/// Each clause ends with Literal::never(). Any thread may call any member.
class ClauseMail {
public:
    /// If nobody has taken the earlier ones for long, it drops these.
    void give(std::span<Literal const> clauses) {
        constexpr std::size_t most_literals = 100'000;
        std::scoped_lock const lock(mutex_);
        if (clauses_.size() < most_literals) clauses_.insert(clauses_.end(), clauses.begin(), clauses.end());
    }
    std::vector<Literal> take() {
        std::scoped_lock const lock(mutex_);
        return std::exchange(clauses_, {});
    }

private:
    std::mutex mutex_;
    std::vector<Literal> clauses_;
};

}  // namespace bvasp::core
