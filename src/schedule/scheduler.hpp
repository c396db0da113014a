// Gives out the turns of the subsolvers, to one thread or many.
//
// A subsolver's share of the work is its promise, raised by what it has lately gained for its work. A turn puts it in
// debt by that work, debts are paid off in proportion to the shares, and the first to be free of debt has the next turn
// (stride scheduling: Waldspurger and Weihl, 1995). With several threads, a subsolver runs on as many at once as its
// share is worth, so each kind of search has a thread before any has two.
//
// Turns grow with the work so far, so short tasks try everything soon, and long ones lose little by switching. All is
// counted in work and never in seconds, so a run on one thread repeats exactly.
#pragma once

#include <condition_variable>

#include "schedule/subsolver.hpp"

namespace bvasp::core {

class Scheduler {
public:
    struct Entry {
        std::string_view name;
        Profile profile;
        std::unique_ptr<Subsolver> subsolver;  // Null if it has no part in the task.
    };

    Scheduler(OraclePool& oracles, std::size_t threads) : oracles_(oracles), threads_(threads) {}

    /// Starts a task, while no turn runs. An entry must have the same place in every task, since its gains carry over.
    /// Among those that are free of debt, the earlier one goes first.
    void begin(std::vector<Entry> entries);
    /// Runs one turn on the calling thread, or waits a moment if no subsolver can run.
    void take_turn();
    /// In all finished turns of the task.
    [[nodiscard]] std::atomic<std::int64_t> const& work() const { return work_; }

private:
    struct Account {
        Monitor::Timer* timer = nullptr;
        double share = 0;
        double debt = 0;
        std::size_t running = 0;
        double all_work = 0;
        double recent_work = 0;  // These two fade.
        double recent_gain = 0;
    };

    void update_shares();
    std::optional<std::size_t> choose();
    [[nodiscard]] std::int64_t length_of_turn(std::size_t entry) const;
    void charge(std::size_t entry, std::int64_t budget, std::int64_t work, double gain);

    OraclePool& oracles_;
    std::size_t threads_;
    std::mutex mutex_;
    std::condition_variable turn_ended_;
    std::vector<Entry> entries_;
    std::vector<Account> accounts_;
    std::atomic<std::int64_t> work_ = 0;
};

}  // namespace bvasp::core
