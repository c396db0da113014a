// The search for one more answer set of a listing, in every solver that has helped with the scope so far.
//
// A bound on the costs that cores or the linear relaxation proved in a moment may take plain conflict-driven search
// for ever. So after an optimisation those solvers assist the listing worker's own. They get the same clauses and take
// turns, each round twice as long as the last. Whoever gave the last verdict has the longest turn.
//
// Clauses and assumptions name conditions or atoms as a Cube does, since each solver has its own translation.
#pragma once

#include <functional>

#include "oracle/oracle.hpp"
#include "task/task.hpp"

namespace bvasp::core {

/// A solver whose scope has the same answer sets as that of the listing worker.
struct Assistant {
    Oracle* oracle;
    /// As Oracle::solve(), within a budget of work.
    std::function<Verdict(std::span<Term const>, std::int64_t)> solve;

    /// One that simply calls the oracle.
    static Assistant plain(Oracle& oracle);
};

/// The term that a literal of a Cube stands for.
Term term_of(Oracle& oracle, Task const& task, Literal name);

class JointSearch {
public:
    JointSearch(Oracle& own, Task const& task, std::span<Assistant const> assistants);

    /// The clause holds in all calls until drop_clauses().
    void require_any(std::span<Literal const> clause);
    void drop_clauses();
    [[nodiscard]] Rows<Literal> const& clauses() const { return clauses_; }
    /// What a caller must assume to get the clauses in its own oracle.
    [[nodiscard]] Term guard() const { return members_[0].guard; }
    [[nodiscard]] bool has_assistants() const { return members_.size() > 1; }

    /// Verdict::unknown only on a stop. For `faithful`, see Oracle::Call.
    Verdict solve(std::span<Literal const> assumptions, bool faithful = false);
    [[nodiscard]] Interpretation const& model() const { return members_[decider_].solver.oracle->model(); }
    /// Of all its solvers.
    [[nodiscard]] std::int64_t work() const;

private:
    struct Member {
        Assistant solver;
        Term guard = Term::always();
    };

    std::vector<Term> assumptions_for(Member const& member, std::span<Literal const> assumptions);

    Task const& task_;
    std::vector<Member> members_;  // The worker's own oracle is the first.
    Rows<Literal> clauses_;
    std::size_t decider_ = 0;  // Gave the last verdict.
};

}  // namespace bvasp::core
