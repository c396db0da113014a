// Neighbourhoods of a schedule: some operations are freed, and the others keep their order but not their times.
//
// An operation is a variable that a conditional difference or a resource has. Where differences give the order, their
// conditions are kept. A resource gives none, so its tasks are chained: each waits for the ones whose capacity it takes
// over (Policella, Cesta, Oddi and Smith, 2007; Godard, Laborie and Nuijten, 2005).
#pragma once

#include <random>

#include "oracle/oracle.hpp"

namespace bvasp::core {

/// Whether the integers have any operations.
bool is_schedule(IntegerSystem<Literal> const& integers);

class ScheduleNeighbourhood {
public:
    /// It is to free that share of the operations.
    ScheduleNeighbourhood(Oracle const& oracle, Interpretation const& best, double share);

    /// Frees operations that start one after another.
    void free_window(std::mt19937& random);
    /// Frees random operations, each with those that share a machine or a resource with it.
    void free_machines(std::mt19937& random);
    /// Appends the assumptions that keep the rest.
    void keep_rest(std::vector<Term>& assumptions) const;

private:
    using System = IntegerSystem<Literal>;
    /// A condition that holds in the best answer set, and orders two operations.
    struct Ordering {
        Literal condition;
        IntegerId first;
        IntegerId second;
    };

    void release(IntegerId id);
    void chain(System::Resource const& resource, std::vector<Term>& assumptions) const;

    Oracle const& oracle_;
    System const& integers_;
    Interpretation const& best_;
    Table<IntegerId, Weight> times_;
    std::vector<Ordering> orderings_;
    std::vector<IntegerId> operations_;  // By time.
    Valuation<IntegerId> is_free_;
    std::size_t to_free_ = 0;  // How many more.
};

}  // namespace bvasp::core
