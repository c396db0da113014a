#include "portfolio/worker_pool.hpp"

#include <thread>

#include "portfolio/linear_worker.hpp"
#include "portfolio/presets.hpp"
#include "portfolio/worker.hpp"

namespace bvasp::core {

WorkerPool::WorkerPool(Problem const& problem, SolverOptions const& options, Purpose purpose, Place place, Stop& halt,
                       Monitor& monitor)
    : halt_(halt),
      monitor_(monitor),
      threads_(problem.clients != nullptr ? 1 : options.threads),
      sole_thread_(threads_ * place.ranks == 1),
      first_rank_(place.rank == 0) {
    std::size_t const count = sole_thread_ && purpose == Purpose::optimum && options.backend.empty() ? 2 : threads_;
    for (std::size_t i = 0; i < count; ++i) {
        std::size_t const number = place.rank * count + i;
        workers_.push_back(std::make_unique<Worker>(Context{problem, halt, monitor},
                                                    worker_settings(options, problem, number, purpose, sole_thread_),
                                                    number, count * place.ranks > 1));
    }
    Settings const own = user_settings(options);
    if (first_rank_ && own.engines != Engines::sat && own.tuning.lp_share > 0 && problem.clients == nullptr &&
        !problem.for_proof)
        linear_ = std::make_unique<LinearWorker>(Context{problem, halt, monitor}, own);
}

WorkerPool::~WorkerPool() = default;

bool WorkerPool::is_cluttered() const {
    return std::ranges::any_of(workers_,
                               [](auto const& one) { return one->started() && one->oracle().is_cluttered(); });
}

void WorkerPool::translate_first() {
    if (!first().started() || first().oracle().is_behind()) {
        monitor_.enter("translate");
        Oracle& oracle = first().oracle();
        oracle.take_step();
        monitor_.note("terms", oracle.theory().node_count());
        if (Engine::Size const size = oracle.size(); size.variables > 0) {
            monitor_.note("variables", size.variables);
            monitor_.note("clauses", size.clauses);
        }
    }
    monitor_.enter("solve");
}

void WorkerPool::list(std::size_t number, Task const& task, SharedState& shared) {
    ListingRole role{first_rank_ && number == prover_};
    auto const enlist = [&](std::optional<Assistant> assistant) {
        if (assistant) role.assistants.push_back(std::move(*assistant));
    };
    if (role.leads && linear_) enlist(linear_->assist(task));
    if (workers_.size() > threads_) enlist(workers_[1 - number]->assist(task));
    workers_[number]->list(task, role, shared);
}

void WorkerPool::work(std::size_t thread, Task const& task, SharedState& shared) {
    if (thread == 0) translate_first();
    bool const take_turns = workers_.size() > threads_ && task.goal == Task::Goal::optimize;
    // The worker that proved an optimum is best placed to go on from it.
    std::size_t next = workers_.size() > threads_ ? prover_ : thread;
    if (task.goal != Task::Goal::find && task.goal != Task::Goal::optimize) return list(next, task, shared);
    while (!halt_.raised()) {
        auto const patience = linear_ && thread + 1 == threads_ ? linear_->patience(task) : std::nullopt;
        std::int64_t const work = workers_[next]->take_turn(task, shared, sole_thread_ && !take_turns, patience);
        if (patience && !halt_.raised()) linear_->follow(task, shared, work);
        std::size_t const other = (next + 1) % workers_.size();
        if (take_turns && (workers_[other]->started() || !workers_[next]->take_other_part())) next = other;
    }
}

void WorkerPool::run(Task const& task, SharedState& shared, std::function<void()> const& beside) {
    auto const levels_proved = [&](auto const& worker) { return worker->levels_proved(task); };
    prover_ = static_cast<std::size_t>(std::ranges::max_element(workers_, {}, levels_proved) - workers_.begin());
    std::mutex mutex;
    std::exception_ptr fault;
    auto const guarded = [&](auto const& job) {
        try {
            job();
        } catch (Interrupted const&) {  // NOLINT(bugprone-empty-catch): it only means that the task is over
        } catch (...) {
            std::scoped_lock const lock(mutex);
            if (!fault) fault = std::current_exception();
            halt_.raise();
        }
    };
    {
        std::vector<std::jthread> threads;
        guarded([&] {
            for (std::size_t thread = beside ? 0 : 1; thread < threads_; ++thread) {
                threads.emplace_back([&, thread] { guarded([&] { work(thread, task, shared); }); });
            }
            beside ? beside() : work(0, task, shared);
        });
    }
    if (fault) std::rethrow_exception(fault);
}

}  // namespace bvasp::core
