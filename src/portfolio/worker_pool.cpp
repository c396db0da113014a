#include "portfolio/worker_pool.hpp"

#include <thread>

#include "base/work.hpp"
#include "portfolio/subsolvers.hpp"

namespace bvasp::core {

WorkerPool::WorkerPool(Problem const& problem, SolverOptions const& options, Purpose purpose, Place place, Stop& halt,
                       Monitor& monitor)
    : halt_(halt),
      monitor_(monitor),
      has_other_ranks_(place.ranks > 1),
      oracles_({problem, halt, monitor}, options, purpose, place),
      scheduler_(oracles_, oracles_.threads()) {}

void WorkerPool::guarded(std::function<void()> const& job) {
    try {
        job();
    } catch (Interrupted const&) {  // NOLINT(bugprone-empty-catch): it only means that the task is over
    } catch (...) {
        std::scoped_lock const lock(fault_mutex_);
        if (!fault_) fault_ = std::current_exception();
        halt_.raise();
    }
}

// The first engine is built here too, so that --stats can tell its time and size apart from the search.
void WorkerPool::translate(Task const& task) {
    bool const is_new = !oracles_.has_translated() || oracles_.translation().is_behind();
    if (is_new) monitor_.enter("translate");
    SharedTranslation& translation = oracles_.translation();
    if (translation.scope() != task.scope) {
        levels_.reset();
        translation.open_scope(task);
        if (task.costs_matter) levels_.emplace(translation, task.bound);
        oracles_.shares().begin_query();
        oracles_.lead_with_second(false);
    }
    if (has_other_ranks_ && !exchange_) exchange_.emplace(translation);
    if (is_new) {
        Profile const first = oracles_.settings().engines == Engines::sat ? Profile::cadical : Profile::direct;
        Engine::Size const size = oracles_.rent(first)->engine().size();
        monitor_.note("terms", translation.theory().node_count());
        if (size.variables > 0) monitor_.note("variables", size.variables);
        if (size.variables > 0) monitor_.note("clauses", size.clauses);
    }
    monitor_.enter("solve");
}

// The engine that has proved an optimum is best placed to go on from it.
void WorkerPool::enter(Task const& task) {
    translate(task);
    if (!task.optimum.empty()) {
        levels_.value().fix(task.optimum);
        oracles_.lead_with_second(!levels_->is_proved_by_cores() && oracles_.has_oracle(Profile::second_direct));
    }
    if (task.goal != Task::Goal::find && task.goal != Task::Goal::optimize)
        oracles_.translation().premises().drop_symmetry();
}

void WorkerPool::take_turn(SharedState& shared) {
    scheduler_.take_turn();
    if (exchange_) exchange_->trade(shared);
}

// The other threads start once this one has worked about as long as they need to build their engines. So an easy task
// pays for neither their time nor their memory. An enumeration has only one turn, and builds engines as it needs them.
void WorkerPool::lead(Task const& task, SharedState& shared) {
    enter(task);
    TaskState state({task, shared, oracles_, scheduler_.work()}, levels_ ? &*levels_ : nullptr, linear_);
    std::size_t const threads = state.threads();
    std::int64_t delay = state.enumeration ? 0 : oracles_.tuning().thread_delay;
    if (delay > 0)
        delay += std::llround(static_cast<double>(oracles_.problem().literals()) / work::clauses_blasted_per_unit);
    scheduler_.begin(state.make_subsolvers());
    auto const work = [&] {
        while (!halt_.raised()) take_turn(shared);
    };
    Theory& theory = oracles_.translation().theory();
    std::vector<std::jthread> helpers;
    guarded([&] {
        while (!halt_.raised() && scheduler_.work() < delay) take_turn(shared);
        if (threads > 1 && !halt_.raised()) theory.set_shared(true);
        while (helpers.size() + 1 < threads && !halt_.raised()) helpers.emplace_back([&] { guarded(work); });
        work();
    });
    helpers.clear();
    if (threads > 1) theory.set_shared(false);
}

void WorkerPool::run(Task const& task, SharedState& shared, std::function<void()> const& beside) {
    std::function<void()> const job = [&] { lead(task, shared); };
    if (beside) {
        std::jthread leader;
        guarded([&] {
            leader = std::jthread([&] { guarded(job); });
            beside();
        });
    } else {
        guarded(job);
    }
    if (fault_) std::rethrow_exception(std::exchange(fault_, nullptr));
}

}  // namespace bvasp::core
