// What a solver tells about itself while it runs.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <list>
#include <mutex>
#include <string_view>

#include "base/stop.hpp"
#include "bvasp/options.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class Monitor {
public:
    using Clock = std::chrono::steady_clock;

    /// The time of one subsolver, engine or technique, over all threads. It is also part of the time of some phase.
    struct Timer {
        explicit Timer(std::string title) : name(std::move(title)) {}
        using Count = std::atomic<std::int64_t>;
        std::string name;
        std::atomic<Clock::rep> ticks = 0;
        Count work = 0;
        // For a subsolver.
        Count turns = 0;
        Count answer_sets = 0;
        Count refutations = 0;
        Count cores = 0;
        Count lower_bounds = 0;
        // For an engine.
        Count conflicts = 0;
        Count propagations = 0;
        Count decisions = 0;
        Count restarts = 0;
        Count imports = 0;
        Count cubes = 0;
    };
    /// Charges its own lifetime to a timer.
    class Timing {
    public:
        explicit Timing(Timer& timer) : timer_(timer) {}
        Timing(Timing const&) = delete;
        Timing& operator=(Timing const&) = delete;
        ~Timing() { timer_.ticks.fetch_add((Clock::now() - start_).count(), std::memory_order_relaxed); }

    private:
        Timer& timer_;
        Clock::time_point start_ = Clock::now();
    };

    /// Time counts towards this phase from now on. Entering a phase again adds to its time.
    void enter(std::string_view phase);
    /// Stops the clock.
    void pause();
    /// Records a size for the current phase.
    void note(std::string_view name, std::uint64_t size);
    /// The timer of an engine or a technique. It lives as long as the monitor, and is shown in parentheses.
    Timer& timer(std::string_view name) { return find_timer('(' + std::string(name) + ')'); }
    /// The same for a subsolver, in square brackets.
    Timer& subsolver_timer(std::string_view name) { return find_timer('[' + std::string(name) + ']'); }
    /// Raises the stop after that many more conflicts, or never. No search may be running.
    void limit_conflicts(std::optional<std::uint64_t> count, Stop& stop);
    void count_conflicts(std::uint64_t count) {
        if (conflicts.fetch_add(count, std::memory_order_relaxed) + count >= conflict_limit_) at_limit_->raise();
    }
    void set_lower(Costs const& lower);
    /// The listener gets each new lower bound, on the thread that proved it. No search may be running.
    void listen_to_lower(std::function<void(Costs const&)> listener) { on_lower_ = std::move(listener); }
    [[nodiscard]] Progress snapshot() const;

    std::atomic<std::uint64_t> conflicts = 0;
    std::atomic<std::uint64_t> rounds = 0;

private:
    static constexpr std::uint64_t no_limit = ~std::uint64_t{0};
    [[nodiscard]] double running_seconds() const;
    void book_time();
    Timer& find_timer(std::string name);

    mutable std::mutex mutex_;
    std::vector<Phase> phases_;
    std::optional<Clock::time_point> since_;
    Costs lower_;
    std::function<void(Costs const&)> on_lower_;
    std::list<Timer> timers_;
    std::uint64_t conflict_limit_ = no_limit;
    Stop* at_limit_ = nullptr;
};

}  // namespace bvasp::core
