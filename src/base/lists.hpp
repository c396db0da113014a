// Many short lists in one allocation.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "base/ids.hpp"

namespace bvasp::core {

/// Lists that are appended one after another and numbered from 0.
template <class Value>
class Rows {
public:
    void push_back(std::span<Value const> row) {
        values_.insert(values_.end(), row.begin(), row.end());
        starts_.push_back(values_.size());
    }
    std::span<Value const> operator[](std::size_t row) const {
        return {values_.data() + starts_[row], values_.data() + starts_[row + 1]};
    }
    [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
    [[nodiscard]] bool empty() const { return size() == 0; }

private:
    std::vector<Value> values_;
    std::vector<std::size_t> starts_{0};
};

/// A fixed list for each key.
template <class Key, class Value>
class Lists {
public:
    Lists() = default;

    /// Calls `produce(put)` twice, to count and to fill. Both times it must call `put(key, value)` alike.
    template <class Produce>
    Lists(std::size_t keys, Produce produce) : starts_(keys + 2) {
        produce([&](Key key, Value const& /*value*/) { ++starts_[index(key) + 2]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        values_.resize(starts_.back());
        produce([&](Key key, Value const& value) { values_[starts_[index(key) + 1]++] = value; });
    }

    std::span<Value const> operator[](Key key) const {
        return {values_.data() + starts_[index(key)], values_.data() + starts_[index(key) + 1]};
    }
    [[nodiscard]] std::size_t keys() const { return starts_.size() - 2; }

private:
    std::vector<std::uint32_t> starts_{0, 0};
    std::vector<Value> values_;
};

}  // namespace bvasp::core
