// An array that other threads may read without a lock while one thread appends to it.
#pragma once

#include <algorithm>
#include <atomic>
#include <span>
#include <vector>

namespace bvasp::core {

/// Appending threads need a lock among themselves. A reader may use every value below a size that it has seen.
template <class Value>
class AppendOnly {
public:
    [[nodiscard]] std::size_t size() const { return size_.load(std::memory_order_acquire); }
    Value const& operator[](std::size_t i) const { return data()[i]; }
    [[nodiscard]] std::span<Value const> slice(std::size_t first, std::size_t count) const {
        return {data() + first, count};
    }

    void append(std::span<Value const> values) {
        if (values_.size() + values.size() > values_.capacity()) move_to_larger_buffer(values.size());
        values_.insert(values_.end(), values.begin(), values.end());
        size_.store(values_.size(), std::memory_order_release);
    }
    void push_back(Value const& value) {
        if (values_.size() == values_.capacity()) move_to_larger_buffer(1);
        values_.push_back(value);
        size_.store(values_.size(), std::memory_order_release);
    }
    /// For the appending thread. Readers may go on seeing the old value.
    Value& edit(std::size_t i) { return values_[i]; }

    /// While it is shared, outgrown buffers are kept, since a reader may still be in one. Call it while nobody reads.
    void set_shared(bool shared) {
        shared_ = shared;
        outgrown_.clear();
    }

private:
    [[nodiscard]] Value const* data() const { return data_.load(std::memory_order_acquire); }

    void move_to_larger_buffer(std::size_t further) {
        std::vector<Value> other;
        other.reserve(values_.size() + std::max(values_.size(), further));
        other.assign(values_.begin(), values_.end());
        if (shared_) outgrown_.reserve(outgrown_.size() + 1);
        values_.swap(other);
        data_.store(values_.data(), std::memory_order_release);
        if (shared_) outgrown_.push_back(std::move(other));
    }

    std::vector<Value> values_;
    std::atomic<Value const*> data_ = nullptr;
    std::atomic<std::size_t> size_ = 0;
    std::vector<std::vector<Value>> outgrown_;
    bool shared_ = false;
};

/// The same for lists, which are numbered from 0.
template <class Value>
class AppendOnlyRows {
public:
    AppendOnlyRows() { starts_.push_back(0); }

    [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
    std::span<Value const> operator[](std::size_t row) const {
        auto const limits = starts_.slice(row, 2);
        return values_.slice(limits[0], limits[1] - limits[0]);
    }
    void push_back(std::span<Value const> row) {
        values_.append(row);
        starts_.push_back(values_.size());
    }
    void set_shared(bool shared) {
        values_.set_shared(shared);
        starts_.set_shared(shared);
    }

private:
    AppendOnly<Value> values_;
    AppendOnly<std::size_t> starts_;
};

}  // namespace bvasp::core
