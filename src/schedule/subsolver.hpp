// The interface of every strategy, after the subsolvers of OR-Tools' CP-SAT.
//
// To add one, write a class that fills Subsolver, and give it a row in portfolio/subsolvers.cpp.
#pragma once

#include "schedule/turn.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

/// It lives for one task. Several threads may take turns of it at once, each in an oracle of its own.
class Subsolver {
public:
    Subsolver() = default;
    Subsolver(Subsolver const&) = delete;
    Subsolver& operator=(Subsolver const&) = delete;
    virtual ~Subsolver() = default;

    /// The share of the work that it asks for now, before any gain. The usual ones of a task add up to about 100, and
    /// 0 means that it cannot run. The scheduler asks before every turn, on one thread at a time, so it must be quick.
    virtual double promise() = 0;
    /// Works while the turn goes on, and tells it what came of that. A stop may throw Interrupted.
    virtual void take_turn(Turn& turn) = 0;
};

/// The promise that gives a subsolver this share of all work, beside the usual ones.
inline double promise_for(double share) { return 100 * share / (1 - share); }

/// What the subsolvers of one task work with.
struct Team {
    Task const& task;
    SharedState& shared;
    OraclePool& oracles;
    std::atomic<std::int64_t> const& work;  // In all finished turns of the task.

    [[nodiscard]] Tuning const& tuning() const { return oracles.tuning(); }
};

}  // namespace bvasp::core
