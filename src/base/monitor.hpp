// What a solver tells about itself while it runs.
#pragma once

#include <atomic>
#include <chrono>
#include <mutex>
#include <string_view>

#include "bvasp/options.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class Monitor {
public:
    /// Time counts towards this phase from now on. Entering a phase again adds to its time.
    void enter(std::string_view phase);
    /// Stops the clock.
    void pause();
    /// Records a size for the current phase.
    void note(std::string_view name, std::uint64_t size);
    void set_lower(Costs lower);
    [[nodiscard]] Progress snapshot() const;

    std::atomic<std::uint64_t> conflicts = 0;
    std::atomic<std::uint64_t> rounds = 0;

private:
    using Clock = std::chrono::steady_clock;
    [[nodiscard]] double running_seconds() const;
    void book_time();

    mutable std::mutex mutex_;
    std::vector<Phase> phases_;
    std::optional<Clock::time_point> since_;
    Costs lower_;
};

}  // namespace bvasp::core
