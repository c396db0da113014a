// Core-guided search on one level: OLL (Andres et al. 2012; Morgado, Dodaro and Marques-Silva 2014).
//
// Assume that nothing costs. A refutation names a core, a set of terms of which one must be true: its least weight
// is certain, and moves to the lower bound. What the core may cost beyond that becomes a new term, "two of them are
// true", later "three", and so on. With it come stratification, hardening, core shrinking and exhaustion, and
// weight-aware extraction (Berg and Jarvisalo 2017), which counts a core's terms only once no further core is found.
//
// All threads and both engines work on one such reformulation. They assume its terms in different orders, and so find
// different cores while those are easy, and split the search for a hard one. A core is dropped if another has used up
// the weight of one of its terms meanwhile.
//
// When the cores get stuck, the search for better answer sets profits from them (core boosting: Berg, Demirovic and
// Stuckey 2019). Under a bound on the plain sum, it may spend the whole best cost before it meets a conflict. Under a
// bound on the reformulation, it may spend only the gap to the lower bound.
#pragma once

#include <map>

#include "optimize/level_cost.hpp"
#include "schedule/turn.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class Cores {
public:
    using Report = std::function<void(Interpretation const&)>;

    Cores(SharedTranslation& translation, LevelCost& level);

    [[nodiscard]] Weight lower() const { return lower_; }
    /// Whether the last call of an oracle has ended without a verdict.
    bool is_stuck();
    /// One call of the oracle and what follows from it. `upper` is the cost of an answer set. Returns whether it has
    /// found a core.
    bool step(Turn& turn, Weight upper, Report const& report);
    /// Appends bounds on the reformulated costs, which a search for a cost below `upper` may assume.
    void append_bounds(Weight upper, std::vector<Term>& bounds);
    /// If lower() is this optimum: restricts the scope to the answer sets that have it, and returns true.
    bool fix(Weight optimum);
    /// Whether what it has derived rests on a symmetry guard that has since turned false.
    [[nodiscard]] bool has_lost_symmetry() const;

private:
    struct Soft {
        Term term;
        Weight weight = 0;
        Sum count{};  // If `reach` is not 0, the term is "count >= reach".
        Weight reach = 0;
    };

    /// The reformulation at one moment: the level costs at least `lower` plus the sum.
    struct Snapshot {
        Weight lower;
        Sum sum;
    };

    [[nodiscard]] Term guard() const { return may_use_symmetry_ ? premises_.symmetry_guard() : Term::always(); }
    void shrink(Oracle& oracle, std::vector<Term>& core, Report const& report);
    bool take(Oracle& oracle, std::span<Term const> core);
    void exhaust(Oracle& oracle, std::span<Term const> counts, Report const& report);
    // These need the lock.
    Term add(Soft soft);
    void harden(Weight upper);
    void widen_stratum();
    Sum remaining_costs(Weight slack);
    std::vector<Term> count_pending();

    Theory& theory_;
    Premises& premises_;
    Monitor& monitor_;
    double boost_slack_;
    Weight offset_;
    bool may_use_symmetry_;
    std::mutex mutex_;
    std::atomic<Weight> lower_;
    Weight stratum_;                   // Lighter terms are not assumed yet.
    bool is_bold_;                     // The next call is the first, and assumes the lighter terms too.
    std::int64_t vain_shrinks_ = 0;    // In a row.
    std::int64_t cores_to_spare_ = 0;  // So many more are not shrunk.
    std::vector<Soft> softs_;
    std::map<Term, std::size_t> places_;
    std::vector<Soft> pending_;           // Terms that cores gave rise to, and that are not among the softs yet.
    std::vector<Snapshot> snapshots_;     // The engines keep a counter for each, so there are few.
    std::shared_ptr<Splitter> splitter_;  // While the current assumptions are hard.
    std::uint64_t stage_ = 0;             // Counts the times that the assumptions have gained terms.
};

}  // namespace bvasp::core
