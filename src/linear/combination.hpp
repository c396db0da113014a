// From floating point to proof, as in CP-SAT (Perron and Didier, 2020).
//
// The simplex's multipliers are scaled and rounded to integers, and the exact rows are added up with those in 128 bits.
// Whatever the multipliers were, the result holds.
#pragma once

#include "base/wide.hpp"
#include "linear/relaxation.hpp"

namespace bvasp::core {

inline Wide magnitude(Wide number) { return number < 0 ? -number : number; }

/// sum of weights[column] * variable - sum of multiplier * (its row's slack) = constant
struct Combination {
    Wide scale = 0;  // What a multiplier of 1 has become. It is 0 if there is no combination.
    std::vector<std::pair<std::size_t, Wide>> multipliers;  // By the place of the row.
    Table<Var, Wide> weights;
    Wide constant = 0;

    /// `factor` turns the given multipliers into those of rows as the simplex has them. Unless they may have
    /// `any_sign`, the negative ones count as 0. There is room left to add the costs and their limit, times the scale.
    void combine(Relaxation const& relaxation, std::span<double const> given, double factor, bool any_sign,
                 Weight limit = 0);
};

}  // namespace bvasp::core
