#include "search/crew.hpp"

#include <thread>

#include "search/portfolio.hpp"
#include "search/worker.hpp"

namespace bvasp::core {

Crew::Crew(Problem const& problem, SolverOptions const& options, Purpose purpose, Place place, Stop& halt,
           Monitor& monitor)
    : halt_(halt), monitor_(monitor), threads_(options.threads), sole_thread_(threads_ * place.ranks == 1) {
    std::size_t const count = sole_thread_ && purpose == Purpose::optimum && options.backend.empty() ? 2 : threads_;
    for (std::size_t i = 0; i < count; ++i) {
        std::size_t const number = place.rank * count + i;
        workers_.push_back(std::make_unique<Worker>(Surroundings{problem, halt, monitor},
                                                    worker_settings(options, problem, number, purpose), number,
                                                    count * place.ranks > 1));
    }
}

Crew::~Crew() = default;

void Crew::translate_first() {
    if (!first().started()) {
        monitor_.enter("translate");
        Oracle& oracle = first().oracle();
        monitor_.note("terms", oracle.theory().node_count());
        if (oracle.embedded() != nullptr) {
            monitor_.note("variables", oracle.embedded()->solver().variables());
            monitor_.note("clauses", oracle.embedded()->solver().clauses());
        }
    }
    monitor_.enter("solve");
}

void Crew::work(std::size_t thread, Task const& task, Hub& hub) {
    if (thread == 0) translate_first();
    bool const take_turns = workers_.size() > threads_ && task.goal == Task::Goal::optimize;
    // The worker that proved an optimum is best placed to go on from it.
    std::size_t next = workers_.size() > threads_ && !task.optimum.empty() ? last_to_work_ : thread;
    while (!halt_.raised()) {
        if (sole_thread_) last_to_work_ = next;
        workers_[next]->take_turn(task, hub, sole_thread_ && !take_turns);
        std::size_t const other = (next + 1) % workers_.size();
        if (take_turns && (workers_[other]->started() || !workers_[next]->take_other_part())) next = other;
    }
}

void Crew::run(Task const& task, Hub& hub, std::function<void()> const& beside) {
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
                threads.emplace_back([&, thread] { guarded([&] { work(thread, task, hub); }); });
            }
            beside ? beside() : work(0, task, hub);
        });
    }
    if (fault) std::rethrow_exception(fault);
}

}  // namespace bvasp::core
