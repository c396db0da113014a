// The threads of one process. Each takes turns from the scheduler until the task is over.
#pragma once

#include "optimize/linear_solver.hpp"
#include "portfolio/rank_exchange.hpp"
#include "schedule/scheduler.hpp"

namespace bvasp::core {

class WorkerPool {
public:
    WorkerPool(Problem const& problem, SolverOptions const& options, Purpose purpose, Place place, Stop& halt,
               Monitor& monitor);

    /// Works until `halt` is raised. `beside` runs meanwhile on the calling thread, if it is given.
    /// A fault in any thread raises `halt`, and is thrown here.
    void run(Task const& task, SharedState& shared, std::function<void()> const& beside = {});
    OraclePool& oracles() { return oracles_; }

private:
    /// Runs the job, and keeps its fault.
    void guarded(std::function<void()> const& job);
    void translate(Task const& task);
    void enter(Task const& task);
    void lead(Task const& task, SharedState& shared);
    void take_turn(SharedState& shared);

    Stop& halt_;
    Monitor& monitor_;
    bool has_other_ranks_;
    OraclePool oracles_;
    Scheduler scheduler_;
    LinearSolver linear_{oracles_};
    std::optional<CostLevels> levels_;  // Of the open scope, if costs matter there.
    std::optional<RankExchange> exchange_;
    std::mutex fault_mutex_;
    std::exception_ptr fault_;
};

}  // namespace bvasp::core
