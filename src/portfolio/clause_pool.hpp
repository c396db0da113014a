// Clauses on their way between workers.
#pragma once

#include <deque>
#include <map>
#include <mutex>

#include "program/rules.hpp"

namespace bvasp::core {

/// The oldest are dropped, so a slow reader may miss some.
class ClausePool {
public:
    void give(std::size_t worker, std::vector<Literal> clauses);
    std::vector<Literal> take(std::size_t worker);

private:
    struct Batch {
        std::size_t worker;
        std::vector<Literal> clauses;
    };
    std::mutex mutex_;
    std::deque<Batch> batches_;
    std::size_t dropped_ = 0;
    std::size_t literals_ = 0;
    std::map<std::size_t, std::size_t> next_batch_;
};

}  // namespace bvasp::core
