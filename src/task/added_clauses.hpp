// The clauses that the user adds on seeing an answer set. They hold until the query ends.
#pragma once

#include <atomic>
#include <mutex>

#include "base/lists.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class AddedClauses {
public:
    void add(std::span<Literal const> clause) {
        std::scoped_lock const lock(mutex_);
        clauses_.push_back(clause);
        size_ = clauses_.size();
    }
    void clear() {
        std::scoped_lock const lock(mutex_);
        if (size_.exchange(0) > 0) clauses_ = {};
    }
    [[nodiscard]] std::size_t size() const { return size_.load(); }
    std::vector<Literal> operator[](std::size_t i) const {
        std::scoped_lock const lock(mutex_);
        return {clauses_[i].begin(), clauses_[i].end()};
    }
    [[nodiscard]] bool admit(Interpretation const& model) const {
        std::scoped_lock const lock(mutex_);
        for (std::size_t i = 0; i < clauses_.size(); ++i) {
            if (std::ranges::none_of(clauses_[i], [&](Literal literal) { return model[literal]; })) return false;
        }
        return true;
    }

private:
    mutable std::mutex mutex_;
    Rows<Literal> clauses_;
    std::atomic<std::size_t> size_ = 0;
};

}  // namespace bvasp::core
