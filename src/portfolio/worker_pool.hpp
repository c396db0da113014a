// The workers of one process, on their threads.
#pragma once

#include <functional>
#include <memory>

#include "task/problem.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class LinearWorker;
class Worker;

/// This process's place among those that work on the same problem.
struct Place {
    std::size_t rank = 0;
    std::size_t ranks = 1;
};

class WorkerPool {
public:
    /// Optimisation needs two kinds of worker. If there is only one thread in all, they take turns on it.
    WorkerPool(Problem const& problem, SolverOptions const& options, Purpose purpose, Place place, Stop& halt,
               Monitor& monitor);
    ~WorkerPool();

    /// Works until `halt` is raised. `beside` runs meanwhile on the calling thread, if it is given.
    /// A fault in any thread raises `halt`, and is thrown here.
    void run(Task const& task, SharedState& shared, std::function<void()> const& beside = {});
    Worker& first() { return *workers_[0]; }
    [[nodiscard]] bool has_one_thread() const { return sole_thread_; }
    /// As Oracle::is_cluttered(), for any worker.
    [[nodiscard]] bool is_cluttered() const;

private:
    void work(std::size_t thread, Task const& task, SharedState& shared);
    void list(std::size_t number, Task const& task, SharedState& shared);
    void translate_first();

    Stop& halt_;
    Monitor& monitor_;
    std::size_t threads_;
    bool sole_thread_;
    bool first_rank_;
    std::vector<std::unique_ptr<Worker>> workers_;
    std::unique_ptr<LinearWorker> linear_;  // On the last thread.
    std::size_t prover_ = 0;                // The worker that proved most of the optimum of the running task, or 0.
};

}  // namespace bvasp::core
