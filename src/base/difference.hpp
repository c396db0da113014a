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
    for (std::size_t first = 0; first < one.size(); first += block) {
        std::size_t const end = std::min(first + block, one.size());
        if (std::memcmp(one.data() + first, other.data() + first, end - first) == 0) continue;
        for (Id const id : IdRange<Id>(first, end)) {
            if (one[id] != other[id]) visit(id);
        }
    }
}

}  // namespace bvasp::core
