// One query on a thread of its own, which waits at each answer set and lower bound until Python is done with it.
//
// So the caller's thread runs the callbacks and sees signals, whichever worker has found the answer set.
// Each hand-over between the threads costs more than a small query, so the wait at the last answer set that was asked
// for comes only after the search has ended.
//
// Nothing here touches Python, and no member may be called with its global lock held if it can wait.
#pragma once

#include <chrono>
#include <condition_variable>
#include <thread>

#include "native/snapshot.hpp"
#include "solver/options.hpp"

namespace bvasp::python {

class Run {
public:
    struct Mode {
        bool pauses_at_models = false;  // Otherwise it only keeps the last answer set.
        bool pauses_at_bounds = false;
        bool is_interrupted = false;  // Before it starts.
    };

    Run(core::Session& session, std::shared_ptr<GroundProgram> program, app::BvaspSettings settings, Mode mode);
    Run(Run const&) = delete;
    Run& operator=(Run const&) = delete;
    ~Run();

    /// Returns whether it is at an answer set, at a bound, or over.
    bool wait(std::chrono::duration<double> patience);
    [[nodiscard]] bool is_over() const { return state_ == State::over; }
    [[nodiscard]] bool is_at_model() const { return state_ == State::paused; }
    /// The latest answer set, if there has been one.
    std::shared_ptr<Snapshot> latest();
    /// At an answer set only.
    void add_clause(std::vector<Literal> const& clause);
    void resume(bool go_on);
    /// The new lower bound at which it waits, if any. On several threads it may be at an answer set as well.
    std::optional<Costs> bound();
    void pass_bound();
    /// Any thread may call this.
    void cancel();
    /// Cancels, and waits for the end.
    void stop();

    // Once it is over.
    /// Throws what the query threw.
    Result const& result();
    bool interrupted = false;
    std::uint64_t models = 0;
    std::uint64_t optimal_models = 0;
    std::pair<double, double> model_times;  // The seconds to the first answer set, and to the last.

private:
    enum class State { searching, paused, over };

    void search();
    bool receive(core::Answer const& answer);
    [[nodiscard]] bool is_last(core::Answer const& answer) const;
    void receive_bound(Costs const& lower);
    void enter(State state);
    template <class Ready>
    bool wait_until(Ready ready, std::chrono::duration<double> patience);

    core::Session& session_;
    std::shared_ptr<GroundProgram> program_;
    app::BvaspSettings settings_;
    Mode mode_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::mutex mutex_;
    std::condition_variable changed_;
    std::atomic<State> state_ = State::searching;
    bool goes_on_ = true;
    bool cancelled_;
    bool pauses_at_end_ = false;  // With the last answer set.
    bool has_ended_ = false;
    std::atomic<bool> is_at_bound_ = false;
    Costs bound_;
    core::Answer const* answer_ = nullptr;
    std::shared_ptr<Snapshot> latest_;
    Result result_;
    std::exception_ptr fault_;
    std::thread thread_;
};

}  // namespace bvasp::python
