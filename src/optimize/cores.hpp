// Core-guided search on one level: OLL (Andres et al. 2012; Morgado, Dodaro and Marques-Silva 2014).
//
// Assume that nothing costs. A refutation names a core, a set of terms of which one must be true: its least weight
// is certain, and moves to the lower bound. What the core may cost beyond that becomes a new term, "two of them are
// true", later "three", and so on. With it come stratification, hardening, core shrinking and exhaustion, and
// weight-aware extraction (Berg and Jarvisalo 2017), which counts a core's terms only once no further core is found.
#pragma once

#include <map>

#include "optimize/level_cost.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Cores {
public:
    Cores(Oracle& oracle, LevelCost& level);

    [[nodiscard]] Weight lower() const { return lower_; }
    /// One call of the oracle and what follows from it. `upper` is the cost of an answer set, and above lower().
    void step(SharedState& shared, Weight upper, std::int64_t work);
    /// Restricts the scope, or its representatives if it has any, to the answer sets that cost exactly lower().
    void fix();

private:
    struct Soft {
        Term term;
        Weight weight = 0;
        Sum count{};  // If `reach` is not 0, the term is "count >= reach".
        Weight reach = 0;
    };

    Verdict solve(std::span<Term const> assumptions, Budget budget);
    void require_any(std::vector<Term> terms);
    void add(Term term, Weight weight, Sum count = {}, Weight reach = 0);
    void harden(Weight upper);
    bool widen_stratum();
    void shrink(std::vector<Term>& core, SharedState& shared);
    void take(std::vector<Term> const& core);
    void count_pending(SharedState* shared);
    void keep_failed(std::vector<Term>& assumptions) const;

    Oracle& oracle_;
    Weight lower_;
    Weight stratum_ = 0;  // Lighter terms are not assumed yet.
    std::vector<Soft> softs_;
    std::map<Term, std::size_t> places_;
    std::vector<Soft> pending_;  // Terms that cores gave rise to, and that are not among the softs yet.
};

}  // namespace bvasp::core
