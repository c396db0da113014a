// The factors that a variable occurs in, and the one relation that can take their place.
#pragma once

#include "joins/elimination.hpp"

namespace bvasp::joins {

struct Bucket {
    Factors inside;
    Factors outside;
    Variables shared;  // Those inside that are also outside, or kept. The others go.
};

/// Inside are the factors with one of the `eliminated` variables, and the comparisons and certain relations that have
/// no further variable. A variable that no relation inside has gets its domain from outside.
Bucket bucket_of(Factors const& factors, Variables eliminated, Variables kept);

/// Certain relations whose join has each binding of the `scope` that the factors allow, and may have more.
Factors domains_of(Factors const& factors, Variables scope);

/// For each binding of the `kept` variables, a literal that holds if the factors do under some binding of the others.
std::shared_ptr<Relation const> project(Factors const& factors, Variables kept, Workbench const& bench);

/// The values that some terms take inside a bucket, for each binding of its shared variables.
struct KeyedValues {
    [[nodiscard]] Row key_of(Row row) const { return Row{static_cast<std::uint32_t>(rows[row][0])}; }

    std::shared_ptr<Relation> keys;  // It is certain.
    Tuples rows;                     // The row of a key, and a value for each term.
    core::Table<Row, Literal> literals{};
};
KeyedValues values_by_key(Bucket const& bucket, std::vector<Expression const*> const& terms, Workbench const& bench);

}  // namespace bvasp::joins
