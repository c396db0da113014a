#include "oracle/clause_pool.hpp"

namespace bvasp::core {

void ClausePool::Batch::add(std::span<Term const> clause, std::uint32_t glue) {
    clauses.push_back(clause);
    glues.push_back(glue);
    literals += clause.size();
}

void ClausePool::give(Batch const& batch) {
    constexpr std::size_t literals_per_hash = 16;
    Batch news{batch.source};
    std::scoped_lock const lock(mutex_);
    if (hashes_.size() > most_literals_ / literals_per_hash) hashes_.clear();
    for (std::size_t i = 0; i < batch.clauses.size(); ++i) {
        std::uint64_t hash = 0;  // It ignores the order of the terms.
        for (Term const term : batch.clauses[i]) hash += mix(mix(1, term.code()), 1);
        if (hashes_.insert(hash).second) news.add(batch.clauses[i], batch.glues[i]);
    }
    if (news.clauses.empty()) return;
    literals_ += news.literals + overhead;
    batches_.push_back(std::make_shared<Batch const>(std::move(news)));
    for (; literals_ > most_literals_; ++dropped_) {
        literals_ -= batches_.front()->literals + overhead;
        batches_.pop_front();
    }
}

std::vector<std::shared_ptr<ClausePool::Batch const>> ClausePool::take(void const* reader, std::size_t& next) {
    std::vector<std::shared_ptr<Batch const>> taken;
    std::scoped_lock const lock(mutex_);
    for (next = std::max(next, dropped_); next < dropped_ + batches_.size(); ++next) {
        if (batches_[next - dropped_]->source != reader) taken.push_back(batches_[next - dropped_]);
    }
    return taken;
}

}  // namespace bvasp::core
