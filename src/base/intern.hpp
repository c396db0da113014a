// Finding the earlier copy of something that lives in flat arrays.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/ids.hpp"

namespace bvasp::core {

constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 29U);
}

template <class Id>
std::uint64_t mix(std::uint64_t hash, std::span<Id const> ids) {
    for (Id const id : ids) hash = mix(hash + 1, index(id));
    return hash;
}

/// A set of ids whose contents the caller stores and compares. Each slot keeps its hash, so growing reads no
/// contents: with millions of entries that, and not probing, is the cost of a general hash set.
template <class Id>
class Interner {
public:
    explicit Interner(std::size_t expected = 0) {
        std::size_t size = 16;
        while (size < expected + expected / 2) size *= 2;
        slots_.resize(size);
    }

    /// The stored id for which `same` holds. If there is none, stores and returns `fresh`.
    template <class Same>
    Id find_or_add(std::uint64_t hash, Id fresh, Same same) {
        if (4 * count_ >= 3 * slots_.size()) grow();
        Slot& slot = slots_[place_of(hash, same)];
        if (slot.tag != 0) return slot.id;
        slot = {tag_of(hash), fresh};
        ++count_;
        return fresh;
    }
    /// Starts to load the slot of this hash. In a large table, that takes as long as several searches would without it.
    void prefetch(std::uint64_t hash) const { __builtin_prefetch(&slots_[tag_of(hash) & (slots_.size() - 1)]); }
    template <class Same>
    [[nodiscard]] std::optional<Id> find(std::uint64_t hash, Same same) const {
        Slot const slot = slots_[place_of(hash, same)];
        return slot.tag != 0 ? std::optional(slot.id) : std::nullopt;
    }

private:
    struct Slot {
        std::uint32_t tag = 0;
        Id id{};
    };

    static std::uint32_t tag_of(std::uint64_t hash) { return static_cast<std::uint32_t>(hash >> 32U) | 0x80000000U; }

    // Of the slot that has such an id, or else of an empty one.
    template <class Same>
    [[nodiscard]] std::size_t place_of(std::uint64_t hash, Same same) const {
        std::uint32_t const tag = tag_of(hash);
        std::size_t const mask = slots_.size() - 1;
        std::size_t at = tag & mask;
        while (slots_[at].tag != 0 && (slots_[at].tag != tag || !same(slots_[at].id))) at = (at + 1) & mask;
        return at;
    }

    void grow() {
        std::vector<Slot> larger(2 * slots_.size());
        std::size_t const mask = larger.size() - 1;
        for (Slot const slot : slots_) {
            if (slot.tag == 0) continue;
            std::size_t at = slot.tag & mask;
            while (larger[at].tag != 0) at = (at + 1) & mask;
            larger[at] = slot;
        }
        slots_.swap(larger);
    }

    std::vector<Slot> slots_;
    std::size_t count_ = 0;
};

}  // namespace bvasp::core
