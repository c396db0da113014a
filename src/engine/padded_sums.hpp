// Many bounds on one sum in one circuit (Paxian, Reimer and Becker, 2018).
//
// Free symbols, the tare, pad the sum up to a multiple of a power of two. One mixed-radix circuit serves all such
// bounds, whereas each exact bound needs its own.
#pragma once

#include <map>

#include "theory/theory.hpp"

namespace bvasp::core {

class PaddedSums {
public:
    /// The bound must be neither certain nor impossible.
    std::vector<Term> assume_below(Theory& theory, Sum sum, Weight limit);
    /// A count for the caller: how many exact bounds on the sum have taken a large circuit.
    int& expensive_bounds(SumId sum) { return sums_[sum].expensive_bounds; }

private:
    struct Padded {
        std::optional<Sum> sum;
        std::vector<Term> tare;  // Its binary digits, the lowest first.
        int expensive_bounds = 0;
    };

    std::map<SumId, Padded> sums_;
};

}  // namespace bvasp::core
