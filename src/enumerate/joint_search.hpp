// The search for one more answer set in one thread's part of an enumeration, after its walk has restarted.
//
// The thread's direct engine is joined by CaDiCaL once the search is hard, and by the linear relaxation if that has
// proved its worth in the scope: a bound that it proved in a moment may take conflict-driven search for ever. All get
// the thread's blocking clauses, and a scheduler of its own gives out their turns.
//
// Clauses and assumptions name conditions or atoms as a Cube does, since the relaxation has its own translation.
#pragma once

#include "optimize/linear_solver.hpp"
#include "schedule/scheduler.hpp"

namespace bvasp::core {

class JointSearch {
public:
    /// `linear` may be null.
    JointSearch(Team team, Oracle& direct, LinearSolver* linear);
    JointSearch(JointSearch const&) = delete;
    JointSearch& operator=(JointSearch const&) = delete;

    /// The clause holds in all calls until drop_clauses(). Other threads do not get it.
    void require_any(std::span<Literal const> clause);
    void drop_clauses();
    [[nodiscard]] Rows<Literal> const& clauses() const { return clauses_; }
    /// What a caller must assume to get the clauses in the direct engine.
    [[nodiscard]] Term guard() const { return members_[0].guard; }

    /// Verdict::unknown only on a stop. An answer set follows the heuristics.
    Verdict solve(std::span<Literal const> assumptions);
    /// The oracle that has the last verdict.
    [[nodiscard]] Oracle const& decider() const { return *decider_; }
    /// Of all its engines.
    [[nodiscard]] std::int64_t work() const { return scheduler_.work(); }

private:
    struct Member {
        Oracle* oracle = nullptr;
        Term guard = Term::always();
        std::size_t clauses = 0;  // That it has.
    };
    class Restart;

    void give_clauses(Member& member);
    void take_turn(Turn& turn, Profile profile);

    Team team_;
    LinearSolver* linear_;
    OraclePool::Lease cadical_;
    std::array<Member, 3> members_;  // The direct engine, CaDiCaL and the relaxation.
    Scheduler scheduler_;
    Rows<Literal> clauses_;
    std::span<Literal const> assumptions_;
    Verdict verdict_ = Verdict::unknown;
    Oracle const* decider_ = nullptr;
};

}  // namespace bvasp::core
