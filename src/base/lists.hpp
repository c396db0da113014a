// Many short lists in one allocation.
#pragma once

#include <algorithm>
#include <bit>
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
    /// Keeps the first so many.
    void truncate(std::size_t rows) {
        values_.resize(starts_[rows]);
        starts_.resize(rows + 1);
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

    template <class Produce>
    Lists(std::size_t keys, Produce produce) {
        append(keys, produce);
    }
    /// Adds the lists of further keys, up to that many. It calls `produce(put)` twice, to count and to fill. Both
    /// times that must call `put(key, value)` alike.
    template <class Produce>
    void append(std::size_t keys, Produce produce) {
        auto const first = static_cast<std::ptrdiff_t>(starts_.size() - 1);
        starts_.resize(keys + 2);
        produce([&](Key key, Value const& /*value*/) { ++starts_[index(key) + 2]; });
        std::partial_sum(starts_.begin() + first, starts_.end(), starts_.begin() + first);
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

/// As Lists, but the lists of old keys can grow too, in time that follows what they gain.
template <class Key, class Value>
class GrowingLists {
public:
    template <class Produce>
    void append(std::size_t keys, Produce produce) {
        std::size_t const old_keys = std::exchange(keys_, keys);
        places_.resize(keys);
        produce([&](Key key, Value const& /*value*/) { places_[key].size += index(key) >= old_keys ? 1 : 0; });
        auto end = static_cast<std::uint32_t>(values_.size());
        for (Place& place : std::span(places_).subspan(old_keys)) end += std::exchange(place, {end}).size;
        values_.resize(end);
        produce([&](Key key, Value const& value) {
            Place& place = places_[key];
            if (index(key) < old_keys) make_room(place);
            values_[place.start + place.size++] = value;
        });
    }

    std::span<Value const> operator[](Key key) const {
        return {values_.data() + places_[key].start, places_[key].size};
    }
    [[nodiscard]] std::size_t keys() const { return keys_; }

private:
    struct Place {
        std::uint32_t start = 0;
        std::uint32_t size : 31 = 0;
        std::uint32_t moved : 1 = 0;  // It has room up to the next power of two.
    };

    void make_room(Place& place) {
        if (place.moved != 0 && !std::has_single_bit(std::uint32_t{place.size})) return;
        auto const start = static_cast<std::uint32_t>(values_.size());
        values_.resize(start + std::bit_ceil(std::uint32_t{place.size} + 1));
        std::copy_n(values_.begin() + place.start, place.size, values_.begin() + start);
        place.start = start;
        place.moved = 1;
    }

    std::size_t keys_ = 0;
    Table<Key, Place> places_;
    std::vector<Value> values_;
};

}  // namespace bvasp::core
