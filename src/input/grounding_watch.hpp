// What other threads can see of a grounding while it runs.
#pragma once

#include <mutex>

#include "input/grounder.hpp"
#include "input/profiler.hpp"

namespace bvasp::core {

/// One watch may serve several groundings in a row. It keeps the last profile.
class GroundingWatch {
public:
    // For the thread that reads.
    void begin(std::shared_ptr<Grounder> grounder, std::shared_ptr<Profiler> profiler);
    void resume();
    void pause(bool has_whole_step);
    /// The grounder's time then counts as this process's own.
    void end_grounder();

    // For any thread.
    /// Whether a step is being ground, or its grounding was cut short.
    [[nodiscard]] bool is_in_step() const { return is_in_step_; }
    /// Whether the input has been program text of one step.
    [[nodiscard]] bool can_be_explained() const { return can_be_explained_; }
    /// Of this process and the grounder.
    [[nodiscard]] double cpu_seconds() const;
    [[nodiscard]] std::optional<GroundingProfile> profile() const;

    std::atomic<std::uint64_t> rules = 0;  // Read so far, also from a ground program.

private:
    mutable std::mutex mutex_;  // Nothing allocates under it, so a thread that has run out of memory does not hold it.
    std::shared_ptr<Grounder> grounder_;
    std::shared_ptr<Profiler> profiler_;
    bool is_profiling_ = false;  // The profiler is that of this grounder.
    std::atomic<bool> is_in_step_ = false;
    std::atomic<bool> can_be_explained_ = false;
};

}  // namespace bvasp::core
