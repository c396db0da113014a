#include "portfolio/master_state.hpp"

#include <utility>

#include "base/fail.hpp"

namespace bvasp::core {

// Its batches grow slowly, so that the first answer sets are not kept waiting.
class MasterState::Batch final : public Outlet {
public:
    Batch(MasterState& state, std::size_t most_atoms)
        : state_(state), inspect_(state.new_inspector_()), most_atoms_(most_atoms) {}

    bool report(Interpretation const& model) override {
        constexpr std::size_t reports_per_place = 16;
        if (held_ == models_.size()) models_.emplace_back();
        auto& [copy, checked] = models_[held_];
        inspect_(model, checked);
        if (reports_++ == 0) most_held_ = most_atoms_ / (model.size() + checked.model.size());
        if (most_held_ == 0) {
            std::scoped_lock const lock(state_.mutex_);
            return state_.pass_on(model, &checked);
        }
        copy = model;
        ++held_;
        std::size_t const full = std::min(most_held_, reports_ / reports_per_place);
        if (held_ > full) {
            flush();
        } else if (held_ > full / 2 && held_ % reports_per_place == 0) {
            // Waiting for another thread's batch would take as long as finding more.
            std::unique_lock const lock(state_.mutex_, std::try_to_lock);
            if (lock) pass_all_on();
        }
        return true;
    }

    void flush() override {
        if (held_ == 0) return;
        std::scoped_lock const lock(state_.mutex_);
        pass_all_on();
    }

private:
    void pass_all_on() {
        for (auto const& [model, checked] : std::span(models_).first(std::exchange(held_, 0)))
            state_.pass_on(model, &checked);
    }

    MasterState& state_;
    Inspector inspect_;
    std::size_t most_atoms_;
    std::size_t most_held_ = 0;
    std::vector<std::pair<Interpretation, CheckedAnswer>> models_;
    std::size_t held_ = 0;
    std::size_t reports_ = 0;
};

std::unique_ptr<Outlet> MasterState::open_outlet(std::size_t most_atoms) {
    if (one_thread_ || !new_inspector_) return nullptr;
    return std::make_unique<Batch>(*this, most_atoms);
}

void MasterState::begin(Task const& task, Receiver receiver, NewInspector new_inspector) {
    new_inspector_ = std::move(new_inspector);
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
    return pass_on(model, nullptr);
}

bool MasterState::pass_on(Interpretation const& model, CheckedAnswer const* checked) {
    if (over_) return true;
    // A lone thread that lists has seen every added clause, except in the answer set that it starts from.
    bool const may_be_stale = !std::exchange(reported_, true) || !one_thread_ || goal_ == Task::Goal::optimize;
    if (may_be_stale && problem_.added.size() > 0 && !problem_.added.admit(model)) return false;
    if (goal_ == Task::Goal::find || goal_ == Task::Goal::optimize) {
        Costs costs = costs_matter_ ? problem_.objective.evaluate(model) : Costs{};
        std::scoped_lock const lock(bounds_mutex_);
        if (!bounds_.improve(model, std::move(costs))) return true;
    }
    bool const go_on = receiver_(model, checked);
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
    std::scoped_lock const lock(bounds_mutex_);
    return bounds_.incumbent();
}

void MasterState::raise_lower(Costs const& lower) {
    std::scoped_lock const lock(mutex_);
    // A clause that the user has added may rule out the best answer set, and then nothing better is left.
    auto const& best = bounds_.incumbent();
    std::unique_lock changing(bounds_mutex_);
    if (!bounds_.raise_lower(best && problem_.added.size() > 0 ? std::min(lower, best->costs) : lower)) return;
    changing.unlock();
    monitor_.set_lower(bounds_.lower());
    conclude_if_optimal();
}

Costs MasterState::lower() {
    std::scoped_lock const lock(bounds_mutex_);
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
