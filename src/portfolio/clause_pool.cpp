#include "portfolio/clause_pool.hpp"

namespace bvasp::core {

void ClausePool::give(std::size_t worker, std::vector<Literal> clauses) {
    constexpr std::size_t most_literals = 1'000'000;
    if (clauses.empty()) return;
    std::scoped_lock const lock(mutex_);
    literals_ += clauses.size();
    batches_.push_back({worker, std::move(clauses)});
    for (; literals_ > most_literals; ++dropped_) {
        literals_ -= batches_.front().clauses.size();
        batches_.pop_front();
    }
}

std::vector<Literal> ClausePool::take(std::size_t worker) {
    std::vector<Literal> clauses;
    std::scoped_lock const lock(mutex_);
    std::size_t& next = next_batch_[worker];
    for (next = std::max(next, dropped_); next < dropped_ + batches_.size(); ++next) {
        Batch const& batch = batches_[next - dropped_];
        if (batch.worker != worker) clauses.insert(clauses.end(), batch.clauses.begin(), batch.clauses.end());
    }
    return clauses;
}

}  // namespace bvasp::core
