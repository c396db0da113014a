// The shared state of one scope, in the process that reports the answers.
#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <mutex>

#include "task/inspector.hpp"
#include "task/problem.hpp"
#include "task/shared_state.hpp"

namespace bvasp::core {

class MasterState final : public SharedState {
public:
    /// Receives each answer set that counts for the task, one at a time, and what an inspector has made of it, if one
    /// has seen it. Returns false to end the task.
    using Receiver = std::function<bool(Interpretation const&, CheckedAnswer const*)>;
    /// With an inspector for each thread, only the delivery of answer sets takes turns.
    using NewInspector = std::function<Inspector()>;

    /// It raises `halt` when a task is over.
    MasterState(Problem const& problem, bool one_thread, Stop& halt, Monitor& monitor)
        : problem_(problem), one_thread_(one_thread), halt_(halt), monitor_(monitor) {}

    /// Call these while no worker runs.
    void begin(Task const& task, Receiver receiver, NewInspector new_inspector = {});
    [[nodiscard]] bool concluded() const { return concluded_; }
    [[nodiscard]] std::vector<Literal> const& conflict() const { return conflict_; }

    bool report(Interpretation const& model) override;
    std::unique_ptr<Outlet> open_outlet(std::size_t most_atoms) override;
    void conclude(std::vector<Literal> const& conflict) override;
    std::shared_ptr<Incumbent const> incumbent() override;
    void raise_lower(Costs const& lower) override;
    Costs lower() override;
    std::optional<Cube> take_cube() override;
    void finish_cube() override;
    bool cube_wanted() override { return cube_wanted_.load(std::memory_order_relaxed); }
    void give_cube(Cube const& cube) override;

private:
    class Batch;

    bool pass_on(Interpretation const& model, CheckedAnswer const* checked);
    void end(bool concluded);
    void conclude_if_optimal();

    Problem const& problem_;
    bool one_thread_;
    Stop& halt_;
    Monitor& monitor_;

    std::mutex mutex_;         // Answer sets are checked and delivered under it, which may take any time.
    std::mutex bounds_mutex_;  // To read the bounds takes either lock, and to change them both.
    Task::Goal goal_ = Task::Goal::find;
    bool costs_matter_ = false;
    Receiver receiver_;
    NewInspector new_inspector_;
    bool reported_ = false;  // In this task.
    bool over_ = false;
    bool concluded_ = false;
    std::vector<Literal> conflict_;
    Bounds bounds_;
    std::deque<Cube> cubes_;
    std::size_t open_cubes_ = 0;
    alignas(64) std::atomic<bool> cube_wanted_ = false;  // Every thread reads it at every leaf.
};

}  // namespace bvasp::core
