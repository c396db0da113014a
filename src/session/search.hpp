// Runs the tasks of queries on a pool of workers, here and in other processes.
#pragma once

#include "count/counter.hpp"
#include "portfolio/master_state.hpp"
#include "portfolio/remotes.hpp"
#include "portfolio/worker_pool.hpp"

namespace bvasp::core {

class Search {
public:
    /// `remotes` may be null.
    Search(Problem& problem, SolverOptions const& options, Remotes* remotes, Stop const& cancel, Monitor& monitor)
        : problem_(problem), options_(options), remotes_(remotes), cancel_(cancel), halt_(&cancel), monitor_(monitor) {}

    /// Keeps the translation and the engines, with all that they have learnt, if they can serve the purpose and are not
    /// cluttered.
    void assemble(Purpose purpose, bool for_proof);
    /// The next query gets new workers.
    void retire_workers() { spent_ = true; }

    /// The state of a new scope, whose number goes into the task.
    std::unique_ptr<MasterState> open_scope(Task& task);
    /// Another state for the same scope, which knows of no answer set.
    std::unique_ptr<MasterState> new_state();
    void run(Task const& task, MasterState& state, MasterState::Receiver receiver,
             MasterState::NewInspector new_inspector = {});
    /// After a task: whether propagation shows that its scope has at most one answer set.
    bool leaves_no_choice();
    /// After a task that has found an answer set: moves these, of the same scope, far apart.
    void spread(std::vector<Interpretation>& answer_sets, Rows<Literal> const& conditions);
    [[nodiscard]] Problem const& problem() const { return problem_; }
    [[nodiscard]] Settings const& settings() { return oracles().settings(); }
    [[nodiscard]] Stop const& cancel() const { return cancel_; }
    [[nodiscard]] Monitor& monitor() const { return monitor_; }
    /// The last census leaves it here, since freeing its cache would hold up the result.
    std::unique_ptr<count::Counter>& counter() { return counter_; }

    /// For the user's propagators: what holds at level 0, once the engine has all of the problem.
    bvasp::Propagator::Assignment const& assignment_of_user_propagators();
    /// Has them undo all above level 0.
    void rest_user_propagators();

    /// After a scope without an answer set, on workers that were assembled for it.
    void write_proof(std::string const& path, Stop const& stop);

private:
    OraclePool& oracles() { return pool_->oracles(); }

    Problem& problem_;
    SolverOptions const& options_;
    Remotes* remotes_;
    Stop const& cancel_;
    Stop halt_;
    Monitor& monitor_;
    std::optional<WorkerPool> pool_;
    std::unique_ptr<count::Counter> counter_;
    Purpose purpose_ = Purpose::answer_sets;
    bool spent_ = false;
    std::uint64_t scopes_ = 0;
};

}  // namespace bvasp::core
