#include "search/board.hpp"

#include <utility>

namespace bvasp::core {

void ClausePool::give(std::size_t worker, std::vector<Literal> clauses) {
    constexpr std::size_t most_literals = 1'000'000;
    if (clauses.empty()) return;
    std::scoped_lock const lock(mutex_);
    literals_ += clauses.size();
    batches_.push_back({worker, std::move(clauses)});
    for (; literals_ > most_literals; ++dropped_) {
        literals_ -= batches_.front().clauses.size();
        batches_.pop_front();
    }
}

std::vector<Literal> ClausePool::take(std::size_t worker) {
    std::vector<Literal> clauses;
    std::scoped_lock const lock(mutex_);
    std::size_t& next = next_batch_[worker];
    for (next = std::max(next, dropped_); next < dropped_ + batches_.size(); ++next) {
        Batch const& batch = batches_[next - dropped_];
        if (batch.worker != worker) clauses.insert(clauses.end(), batch.clauses.begin(), batch.clauses.end());
    }
    return clauses;
}

void Board::begin(Task const& task, Receiver receiver) {
    goal_ = task.goal;
    costs_matter_ = task.costs_matter;
    receiver_ = std::move(receiver);
    over_ = concluded_ = false;
    cubes_.assign(1, {});
    open_cubes_ = 1;
    cube_wanted_ = false;
    halt_.lower();
    conclude_if_optimal();
}

void Board::end(bool concluded) {
    if (std::exchange(over_, true)) return;
    concluded_ = concluded;
    halt_.raise();
}

void Board::conclude_if_optimal() {
    if (goal_ == Task::Goal::optimize && lower_ == incumbent_->costs) end(true);
}

void Board::report(Interpretation const& model) {
    std::scoped_lock const lock(mutex_);
    if (over_) return;
    if (goal_ == Task::Goal::find || goal_ == Task::Goal::optimize) {
        Costs costs = costs_matter_ ? problem_.objective.evaluate(model) : Costs{};
        if (incumbent_ && costs >= incumbent_->costs) return;
        incumbent_ = std::make_shared<Incumbent>(Incumbent{model, std::move(costs)});
    }
    bool const go_on = receiver_(model);
    conclude_if_optimal();
    if (!go_on || goal_ == Task::Goal::find) end(false);
}

void Board::conclude(std::vector<Literal> const& conflict) {
    std::scoped_lock const lock(mutex_);
    if (!over_) conflict_ = conflict;
    end(true);
}

std::shared_ptr<Incumbent const> Board::incumbent() {
    std::scoped_lock const lock(mutex_);
    return incumbent_;
}

void Board::raise_lower(Costs const& lower) {
    std::scoped_lock const lock(mutex_);
    if (lower <= lower_) return;
    lower_ = lower;
    monitor_.set_lower(lower);
    conclude_if_optimal();
}

Costs Board::lower() {
    std::scoped_lock const lock(mutex_);
    return lower_;
}

std::optional<Cube> Board::take_cube() {
    std::scoped_lock const lock(mutex_);
    if (cubes_.empty()) {
        cube_wanted_ = true;
        return std::nullopt;
    }
    Cube cube = std::move(cubes_.front());
    cubes_.pop_front();
    return cube;
}

void Board::finish_cube() {
    std::scoped_lock const lock(mutex_);
    if (--open_cubes_ == 0) end(true);
}

void Board::give_cube(Cube const& cube) {
    std::scoped_lock const lock(mutex_);
    cubes_.push_back(cube);
    ++open_cubes_;
    cube_wanted_ = false;
}

}  // namespace bvasp::core
