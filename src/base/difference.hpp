// Where two valuations differ, at the speed of memory.
#pragma once

#include <algorithm>
#include <cstring>

#include "base/ids.hpp"

namespace bvasp::core {

/// Calls `visit` on each id that has different values. The two must have the same size.
template <class Id, class Visit>
void for_each_difference(Valuation<Id> const& one, Valuation<Id> const& other, Visit visit) {
    constexpr std::size_t block = 128;
    constexpr std::size_t word = 8;
    auto const agree = [&](std::size_t first, std::size_t count) {
        return first + count <= one.size() && std::memcmp(one.data() + first, other.data() + first, count) == 0;
    };
    for (std::size_t start = 0; start < one.size(); start += block) {
        if (agree(start, block)) continue;
        for (std::size_t first = start; first < std::min(start + block, one.size()); first += word) {
            if (agree(first, word)) continue;
            for (Id const id : IdRange<Id>(first, std::min(first + word, one.size()))) {
                if (one[id] != other[id]) visit(id);
            }
        }
    }
}

}  // namespace bvasp::core
