#include "portfolio/master_state.hpp"

#include <utility>

#include "base/fail.hpp"

namespace bvasp::core {

void MasterState::begin(Task const& task, Receiver receiver) {
    goal_ = task.goal;
    costs_matter_ = task.costs_matter;
    receiver_ = std::move(receiver);
    reported_ = over_ = concluded_ = false;
    cubes_.assign(1, {});
    open_cubes_ = 1;
    cube_wanted_ = false;
    halt_.lower();
    conclude_if_optimal();
}

void MasterState::end(bool concluded) {
    if (std::exchange(over_, true)) return;
    concluded_ = concluded;
    halt_.raise();
}

void MasterState::conclude_if_optimal() {
    invariant(!bounds_.crossed(), "no answer set costs less than the lower bound");
    if (goal_ == Task::Goal::optimize && bounds_.closed()) end(true);
}

bool MasterState::report(Interpretation const& model) {
    std::scoped_lock const lock(mutex_);
    if (over_) return true;
    // A lone thread has seen every added clause, except in the answer set that it starts from.
    bool const may_be_stale = !std::exchange(reported_, true) || !one_thread_;
    if (may_be_stale && problem_.added.size() > 0 && !problem_.added.admit(model)) return false;
    if (goal_ == Task::Goal::find || goal_ == Task::Goal::optimize) {
        if (!bounds_.improve(model, costs_matter_ ? problem_.objective.evaluate(model) : Costs{})) return true;
    }
    bool const go_on = receiver_(model);
    conclude_if_optimal();
    if (!go_on || goal_ == Task::Goal::find) end(false);
    return true;
}

void MasterState::conclude(std::vector<Literal> const& conflict) {
    std::scoped_lock const lock(mutex_);
    if (!over_) conflict_ = conflict;
    end(true);
}

std::shared_ptr<Incumbent const> MasterState::incumbent() {
    std::scoped_lock const lock(mutex_);
    return bounds_.incumbent();
}

void MasterState::raise_lower(Costs const& lower) {
    std::scoped_lock const lock(mutex_);
    if (!bounds_.raise_lower(lower)) return;
    monitor_.set_lower(lower);
    conclude_if_optimal();
}

Costs MasterState::lower() {
    std::scoped_lock const lock(mutex_);
    return bounds_.lower();
}

std::optional<Cube> MasterState::take_cube() {
    std::scoped_lock const lock(mutex_);
    if (cubes_.empty()) {
        cube_wanted_ = true;
        return std::nullopt;
    }
    Cube cube = std::move(cubes_.front());
    cubes_.pop_front();
    return cube;
}

void MasterState::finish_cube() {
    std::scoped_lock const lock(mutex_);
    invariant(open_cubes_ > 0, "each cube is finished once");
    if (--open_cubes_ == 0) end(true);
}

void MasterState::give_cube(Cube const& cube) {
    std::scoped_lock const lock(mutex_);
    cubes_.push_back(cube);
    ++open_cubes_;
    cube_wanted_ = false;
}

}  // namespace bvasp::core
