// How a strategy that runs in both engines divides its work between them, before any gain.
//
// The direct engine goes first, until it has worked several times as long as blasting would take. So an easy program
// never pays for that, and a huge circuit is never built. After that, the direct engine's share grows with the part
// that sums would have in the circuit.
#pragma once

#include "oracle/shared_translation.hpp"

namespace bvasp::core {

class EngineShares {
public:
    EngineShares(SharedTranslation& translation, Engines allowed);
    /// Call it when a scope has been opened.
    void begin_query();

    /// From 0 to 1. The tuning is that of the strategy's profile.
    [[nodiscard]] double share(Engines engine, Tuning const& tuning) const;
    /// Whether CaDiCaL is to get bounds on this sum too.
    [[nodiscard]] bool affords(Sum sum) const;

private:
    void estimate_circuits();
    [[nodiscard]] double direct_share(Tuning const& tuning) const;

    SharedTranslation& translation_;
    Engines allowed_;
    std::size_t nodes_ = 1;  // So many nodes, components and sums are in the estimates.
    std::size_t components_ = 0;
    IntegerExtent integers_;
    std::vector<bool> sums_seen_;
    double integer_clauses_ = 0;
    double plain_clauses_ = 0;
    double circuit_clauses_ = 0;
    double large_circuit_clauses_ = 0;  // In those circuits that are much larger than their sums.
    double opening_ = 0;                // The work before CaDiCaL starts.
    // Many easy queries add up to no hard one. So of each query but the first, some work is excused.
    std::optional<std::int64_t> query_start_;
    std::int64_t excused_ = 0;
    std::int64_t excusable_ = 0;  // In this query.
};

}  // namespace bvasp::core
