// One turn of a subsolver: its oracle, its budget, and what it has gained.
#pragma once

#include "oracle/splitter.hpp"
#include "schedule/oracle_pool.hpp"

namespace bvasp::core {

class Turn {
public:
    /// As Oracle::solve(), within so much work.
    using Solve = std::function<Verdict(std::span<Term const>, std::int64_t)>;

    /// `splits` is whether the task has the threads for a Splitter, and has lasted long enough.
    Turn(OraclePool& oracles, Profile profile, Monitor::Timer& timer, std::int64_t budget, bool splits)
        : oracles_(oracles), profile_(profile), timer_(timer), budget_(budget), splits_(splits) {}

    /// One of the subsolver's profile. It is rented at the first call, unless use() has named another.
    Oracle& oracle();
    /// For a subsolver that has an oracle of its own. `solve`, if given, takes the place of that oracle's in solve().
    void use(Oracle& oracle, Solve solve = {});
    /// Where search() is to follow the heuristics if CaDiCaL has the turn. By default it rents a direct engine.
    void follow_heuristics_in(Oracle& direct) { direct_ = &direct; }

    /// As Oracle::solve(), with the rest of the budget. Threads that give the same splitter may divide the call.
    Verdict solve(std::span<Term const> assumptions, Oracle::Symmetry symmetry, Splitter* splitter = nullptr);
    /// The same, and it counts the verdict. If it is `faithful`, the answer set is one that the heuristics and the
    /// random signs lead to.
    Verdict search(std::span<Term const> assumptions, bool faithful,
                   Oracle::Symmetry symmetry = Oracle::Symmetry::ignored, Splitter* splitter = nullptr);
    /// Counts the verdict of a call that was not made by search().
    void count(Verdict verdict);
    /// The oracle that gave the last verdict of search().
    [[nodiscard]] Oracle& decider() const { return *decider_; }

    [[nodiscard]] std::int64_t spent() const {
        return other_work_ + (oracle_ != nullptr ? oracle_->work() - start_ : 0);
    }
    /// At least 1, so that it can serve as a budget.
    [[nodiscard]] std::int64_t left() const { return std::max<std::int64_t>(1, budget_ - spent()); }
    /// Each call counts as a unit of work, so that a loop on it ends.
    bool goes_on() { return other_work_++, spent() <= budget_ && !oracles_.context().stop.raised(); }
    /// For what it does outside its oracle.
    void add_work(std::int64_t work) { other_work_ += work; }

    /// For --stats.
    [[nodiscard]] Monitor::Timer& record() const { return timer_; }
    /// In verdicts. Better answer sets and bounds count by the part of the gap between the two that they close.
    double gain = 0;

private:
    Verdict solve_in_direct_engine(std::span<Term const> assumptions, Budget budget, Interpretation const* model);

    OraclePool& oracles_;
    Profile profile_;
    Monitor::Timer& timer_;
    std::int64_t budget_;
    bool splits_;
    OraclePool::Lease lease_;
    OraclePool::Lease direct_lease_;
    Oracle* oracle_ = nullptr;
    Oracle* direct_ = nullptr;
    Oracle* decider_ = nullptr;
    Solve solve_;
    std::int64_t start_ = 0;  // The oracle's work before this turn.
    std::int64_t other_work_ = 0;
};

}  // namespace bvasp::core
