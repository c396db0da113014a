// From the bounds on a theory's sums to the propagators of the direct engine.
//
// A group of which at most one literal holds enters as a ladder of new variables, "its weight is at least this". So
// the counters see the least and the most that a many-valued choice can still add, and learnt clauses speak of ranges.
//
// A counter's explanations name single inputs, so a proof may have to go through all ways to reach a bound. A small
// count that explains much therefore gets a totalizer too, whose variables speak of parts of the count (Abio and
// Stuckey, 2012).
#pragma once

#include <map>

#include "direct/core.hpp"
#include "direct/sums.hpp"
#include "sat/blaster.hpp"

namespace bvasp::core {

class NativeSums final : public BoundSink {
public:
    NativeSums(Core& core, Tuning const& tuning);

    void add_bound(SumId sum, std::function<Groups()> const& inputs, Weight bound, Lit out,
                   Direction direction) override;
    /// Finds the new groups of which some literal must hold.
    void probe_groups();
    /// Gives totalizers to the counts that have earned them.
    void decompose_busy_counts();

private:
    /// One direction of a sum. Inputs that were settled when it was made are left out of its counter.
    struct Side {
        Sums::CounterId counter{};
        Weight whole = 0;    // The weight of all inputs,
        Weight certain = 0;  // and of the true ones that were left out.
        std::map<Weight, Lit> thresholds;
        std::unique_ptr<SumCircuit> circuit;  // Once it has been busy.
    };

    Lit any(std::vector<Lit> const& lits);
    std::vector<Weighted<Lit>> as_ladders(Groups const& groups);
    bool add_at_most_one(std::span<Weighted<Lit> const> inputs, Weight height);
    void add_threshold(Side& side, Weight height, Lit out);
    [[nodiscard]] Weight size_of_totalizer(Side const& side, Weight height) const;
    void decompose(Side const& side, Weight height, Lit out);

    Core& core_;
    Tuning const& tuning_;
    Sums& sums_;
    std::map<Signed<SumId>, Side> sides_;
    Table<Sums::CounterId, Side*> owners_;
    std::map<std::vector<Lit>, Lit> rungs_;
    std::vector<Lit> unprobed_;
    Weight decomposed_ = 0;  // The size of all totalizers.
};

}  // namespace bvasp::core
