// Workers in other processes.
#pragma once

#include "task/problem.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class Remotes {
public:
    Remotes() = default;
    Remotes(Remotes const&) = delete;
    Remotes& operator=(Remotes const&) = delete;
    virtual ~Remotes() = default;

    /// The number of processes, with this one.
    [[nodiscard]] virtual std::size_t ranks() const = 0;
    /// They drop their workers, and make new ones for this problem.
    virtual void prepare(Problem const& problem, SolverOptions const& options, Purpose purpose) = 0;
    /// Gives them the task, and calls the shared state on their behalf until `halt` is raised and they have stopped.
    virtual void serve(Task const& task, SharedState& shared, Stop const& halt, Monitor& monitor) = 0;
};

}  // namespace bvasp::core
