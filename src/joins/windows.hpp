// Two comparisons that bound one variable, as in X <= Y, Y < X + 5: whether any atom in a window of values holds.
#pragma once

#include "joins/buckets.hpp"

namespace bvasp::joins {

/// Adds factors that hold where the bucket's inside and both comparisons do. The left sides are of variables inside,
/// and neither comparison is "=" or "!=".
void add_windows(Bucket const& bucket, Comparison const& first, Comparison const& second, Factors& factors,
                 Workbench const& bench);

}  // namespace bvasp::joins
