// Two ways to do without the pairs of values that a comparison relates. elimination.hpp has an example of each.
#pragma once

#include "joins/buckets.hpp"

namespace bvasp::joins {

/// Adds factors that hold where the bucket's inside and the comparison do. The left side is of variables inside.
void add_chain(Bucket const& bucket, Comparison const& comparison, Factors& factors, Workbench const& bench);

/// Looks for two copies of the same relations, whose own variables must differ, and puts a count in their place.
/// Returns whether it has.
bool replace_pairs(Factors& factors, Variables kept, Workbench const& bench);

}  // namespace bvasp::joins
