#include "search/worker.hpp"

#include <thread>

#include "search/consequences.hpp"

namespace bvasp::core {
namespace {

// Each new call resets CaDiCaL's schedule of phases, so a search for one answer set is interrupted only rarely.
// Worker 0 starts with the longest search, and so finds what a single thread would.
constexpr std::int64_t slices_in_a_first_search = 8;
constexpr std::int64_t slices_in_the_longest_search = 200;
constexpr std::int64_t longest_turn = 50'000;
constexpr auto pause_between_asking_for_cubes = std::chrono::microseconds(300);

}  // namespace

Oracle& Worker::oracle() {
    if (oracle_) return *oracle_;
    oracle_.emplace(surroundings_, settings_);
    if (trading_ && settings_.tuning.share > 0) exchange_.emplace(*oracle_, number_);
    return *oracle_;
}

void Worker::take_turn(Task const& task, Hub& hub, bool alone) {
    if (scope_ != task.scope) enter_scope(task);
    if (exchange_) exchange_->publish_to(task.goal == Task::Goal::find && !alone ? &hub : nullptr);
    if (!task.optimum.empty()) optimizer_->fix_levels(task.optimum);
    switch (task.goal) {
        case Task::Goal::find:
            find(task, hub, alone ? Budget{} : Budget{oracle_->conflicts_in(search_slices_ * slice())});
            search_slices_ = std::min(slices_in_the_longest_search, 2 * search_slices_);
            break;
        case Task::Goal::optimize:
            optimizer_->run(hub, effort_);
            effort_ = std::min(longest_turn, effort_ + effort_ / 8 + 1);
            break;
        case Task::Goal::enumerate:
            return oracle_->embedded() != nullptr && settings_.tuning.descent > 0 ? enumerate_cubes(task, hub)
                                                                                  : enumerate_by_blocking(task, hub);
        default: return find_consequences(task, hub);
    }
    if (exchange_ && !surroundings_.stop.raised()) exchange_->trade(hub);
}

bool Worker::take_other_part() {
    if (std::cmp_less(oracle_->embedded()->solver().clauses(), settings_.tuning.twin_clauses)) return false;
    optimizer_->switch_search();
    return true;
}

void Worker::enter_scope(Task const& task) {
    oracle().open_scope(task.assumptions, task.final);
    scope_ = task.scope;
    effort_ = slice();
    search_slices_ = number_ == 0 ? slices_in_the_longest_search : slices_in_a_first_search;
    optimizer_.reset();
    if (task.costs_matter) optimizer_.emplace(*oracle_).require_at_most(task.bound);
    for (Interpretation const& model : task.excluded) exclude(task, model);
}

void Worker::exclude(Task const& task, Interpretation const& model) {
    std::vector<Term> differs;
    if (task.conditions) {
        for (std::size_t i = 0; i < task.conditions->size(); ++i) {
            auto const condition = (*task.conditions)[i];
            differs.push_back(oracle_->completion().all_hold(condition) ^ all_hold(condition, model));
        }
    } else {
        for (Atom const atom : oracle_->completion().free_atoms())
            differs.push_back(oracle_->holds(Literal(atom, model[atom])));
    }
    oracle_->require_any(std::move(differs));
}

void Worker::find(Task const& task, Hub& hub, Budget budget) {
    Verdict const verdict = oracle_->solve({}, budget);
    if (verdict == Verdict::satisfiable) hub.report(oracle_->model());
    if (verdict != Verdict::unsatisfiable) return;
    std::vector<Literal> conflict = task.assumptions;
    std::erase_if(conflict, [&](Literal literal) { return !oracle_->failed(oracle_->holds(literal)); });
    hub.conclude(conflict);
}

void Worker::enumerate_cubes(Task const& task, Hub& hub) {
    Descent descent(*oracle_, task, hub.incumbent()->model);
    while (!surroundings_.stop.raised()) {
        std::optional<Cube> const cube = hub.take_cube();
        if (!cube) {
            std::this_thread::sleep_for(pause_between_asking_for_cubes);
        } else if (descent.enumerate(*cube, hub)) {
            hub.finish_cube();
        }
    }
}

// For solver processes. It does not split, so one worker takes the whole space.
void Worker::enumerate_by_blocking(Task const& task, Hub& hub) {
    if (!hub.take_cube()) return std::this_thread::sleep_for(pause_between_asking_for_cubes);
    Interpretation model = hub.incumbent()->model;
    hub.report(model);
    while (!surroundings_.stop.raised()) {
        exclude(task, model);
        Verdict const verdict = oracle_->solve();
        if (verdict == Verdict::unsatisfiable) return hub.finish_cube();
        if (verdict == Verdict::satisfiable) hub.report(model = oracle_->model());
    }
}

void Worker::find_consequences(Task const& task, Hub& hub) {
    if (!hub.take_cube()) return std::this_thread::sleep_for(pause_between_asking_for_cubes);
    if (settle_conditions(*oracle_, task, hub)) hub.finish_cube();
}

}  // namespace bvasp::core
