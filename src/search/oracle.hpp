// One translation in one solver, which answers: is there an answer set under these assumptions?
//
// A model of the theory is only a candidate while loops or large sums are left out of it. The oracle tests each
// candidate, adds what it violates, and solves again.
#pragma once

#include "backend/embedded.hpp"
#include "search/circuit_alarm.hpp"
#include "search/problem.hpp"
#include "search/shortcuts.hpp"
#include "search/unfounded.hpp"
#include "states/exclusions.hpp"
#include "translate/deferred_sums.hpp"
#include "translate/loop_strategy.hpp"

namespace bvasp::core {

class Oracle {
public:
    Oracle(Surroundings surroundings, Settings settings);

    [[nodiscard]] Problem const& problem() const { return surroundings_.problem; }
    [[nodiscard]] Stop const& stop() const { return surroundings_.stop; }
    [[nodiscard]] Settings const& settings() const { return settings_; }
    [[nodiscard]] Tuning const& tuning() const { return settings_.tuning; }
    Theory& theory() { return theory_; }
    Completion& completion() { return completion_; }
    [[nodiscard]] Term holds(Literal literal) const { return completion_.holds(literal); }
    /// Null if the solver is a process.
    Embedded* embedded() { return embedded_; }
    /// As SatSolver::work(), with the checks of candidates.
    [[nodiscard]] std::int64_t work() const {
        return checking_work_ + (embedded_ != nullptr ? embedded_->solver().work() : 0);
    }

    /// About how many conflicts that much work allows.
    [[nodiscard]] std::int64_t conflicts_in(std::int64_t work) const {
        return 1 + work / (embedded_ != nullptr ? embedded_->solver().work_per_conflict() : 1);
    }

    /// Ends the last scope and opens one in which the assumptions hold. A final scope is never ended.
    void open_scope(std::span<Literal const> assumptions, bool final);
    /// Adds a clause for the length of the scope.
    void require_any(std::vector<Term> terms);
    /// What solve() assumes throughout the scope.
    [[nodiscard]] std::vector<Term> const& scope() const { return scope_; }

    /// Verdict::unknown when the budget is spent, or on a stop. It never throws Interrupted: a stop may only be the end
    /// of one task, and the caller must finish its step, since the next task builds on it.
    Verdict solve(std::span<Term const> assumptions = {}, Budget budget = {});
    /// The answer set that solve() found last.
    [[nodiscard]] Interpretation const& model() const { return model_; }
    /// After Verdict::unsatisfiable: whether the refutation may have used the assumption.
    [[nodiscard]] bool failed(Term assumption) const { return backend_->failed(assumption); }

    /// For a model of the completion: adds formulas that exclude it, and returns true, unless it is an answer set.
    bool refute(Interpretation const& candidate);

    /// Decisions follow these terms, and otherwise the model, until the next call or the end of the scope.
    void prefer(std::span<Term const> terms, Interpretation const* model = nullptr);

private:
    void add_lemmas();
    bool add_exclusions();
    Verdict refine(Budget budget);
    Verdict find_candidate(Budget budget);
    bool grant_wishes();
    void read_candidate();
    void expect_new_candidate();
    bool refute_own_candidate();
    std::vector<std::vector<Atom>> add_loop_formulas(Interpretation const& candidate);
    bool note_outcome(bool refuted);

    Surroundings surroundings_;
    Settings settings_;
    Theory theory_;
    Completion completion_;
    LoopStrategy loops_;
    DeferredSums sums_;
    std::unique_ptr<Backend> backend_;
    Embedded* embedded_ = nullptr;
    std::optional<UnfoundedSets> unfounded_;
    std::optional<CircuitAlarm> circuit_alarm_;
    std::optional<Shortcuts> shortcuts_;
    Exclusions exclusions_;  // Found, and not added yet.
    std::vector<Term> scope_;
    Term guard_ = Term::always();
    std::vector<Term> assumed_;
    std::vector<Lit> preferred_;
    Valuation<Node> values_;
    Interpretation model_;
    Interpretation last_candidate_;
    std::int64_t checking_work_ = 0;
};

}  // namespace bvasp::core
