#include "schedule/scheduler.hpp"

#include <cmath>

namespace bvasp::core {

// All start with the debt of a short turn, so that a small share has its first turn late.
void Scheduler::begin(std::vector<Entry> entries) {
    entries_ = std::move(entries);
    accounts_.resize(std::max(accounts_.size(), entries_.size()));
    for (Account& account : accounts_) {
        account.share = 0;
        account.debt = static_cast<double>(oracles_.tuning().shortest_turn + oracles_.problem().work_of_a_descent());
        account.running = 0;
    }
    work_ = 0;
}

void Scheduler::update_shares() {
    Tuning const& tuning = oracles_.tuning();
    double recent_work = 0;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        accounts_[i].share = entries_[i].subsolver ? entries_[i].subsolver->promise() : 0;
        if (accounts_[i].share > 0) recent_work += accounts_[i].recent_work;
    }
    double total = 0;
    for (Account& account : accounts_) {
        double const gain_with_all_work = account.recent_gain * recent_work / (account.recent_work + 1);
        account.share *= std::min(1 + gain_with_all_work / static_cast<double>(tuning.verdicts_by_chance),
                                  static_cast<double>(tuning.most_boost));
        total += account.share;
    }
    for (Account& account : accounts_) account.share /= total > 0 ? total : 1;
}

// There is only one relaxation, so its subsolvers run one at a time, and the others divide the remaining threads.
std::optional<std::size_t> Scheduler::choose() {
    update_shares();
    double other_shares = 0;
    std::size_t in_relaxation = 0;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (entries_[i].profile == Profile::relaxation)
            in_relaxation += accounts_[i].running;
        else
            other_shares += accounts_[i].share;
    }
    std::optional<std::size_t> best;
    std::pair<bool, double> best_rank;  // Whether it has its threads already, and when it will be free of debt.
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        Account const& account = accounts_[i];
        if (account.share == 0 || (entries_[i].profile == Profile::relaxation && in_relaxation > 0)) continue;
        double const threads = account.share * static_cast<double>(threads_ - in_relaxation);
        std::pair const rank(
            account.running > 0 && (static_cast<double>(account.running) + 0.25) * other_shares >= threads,
            account.debt / account.share);
        if (best && rank >= best_rank) continue;
        best = i;
        best_rank = rank;
    }
    for (Account& account : accounts_) account.debt = std::max(0.0, account.debt - best_rank.second * account.share);
    return best;
}

// Even the shortest turn must be able to assign all variables once.
std::int64_t Scheduler::length_of_turn(std::size_t entry) const {
    Tuning const& tuning = oracles_.settings(entries_[entry].profile).tuning;
    double const share = std::min(accounts_[entry].share, 1 / static_cast<double>(threads_));
    auto const grown = static_cast<std::int64_t>(percent(tuning.turn_growth) * share * static_cast<double>(work_));
    return std::max(tuning.shortest_turn, std::min(grown, tuning.longest_turn)) +
           oracles_.problem().work_of_a_descent();
}

// A verdict in the first turn of a task only shows that the task was easy.
void Scheduler::charge(std::size_t entry, std::int64_t budget, std::int64_t work, double gain) {
    auto memory = static_cast<double>(oracles_.tuning().gain_memory);
    for (Account const& account : accounts_) memory += account.share > 0 ? account.all_work : 0;
    double const fading = std::exp(-2 * static_cast<double>(work) / memory);
    for (Account& account : accounts_) {
        account.recent_work *= fading;
        account.recent_gain *= fading;
    }
    Account& account = accounts_[entry];
    --account.running;
    account.debt = std::max(0.0, account.debt + static_cast<double>(work - budget));
    account.all_work += static_cast<double>(work);
    account.recent_work += static_cast<double>(work);
    account.recent_gain += work_ > 0 ? gain : 0;
    account.timer->work += work;
    ++account.timer->turns;
    work_ += work;
}

void Scheduler::take_turn() {
    std::unique_lock lock(mutex_);
    std::optional<std::size_t> const chosen = choose();
    if (!chosen) {  // A stop wakes nobody, and neither does news from another process.
        turn_ended_.wait_for(lock, std::chrono::milliseconds(1));
        return;
    }
    Entry const& entry = entries_[*chosen];
    Account& account = accounts_[*chosen];
    std::int64_t const budget = length_of_turn(*chosen);
    account.debt += static_cast<double>(budget);
    ++account.running;
    if (account.timer == nullptr) account.timer = &oracles_.context().monitor.subsolver_timer(entry.name);
    lock.unlock();
    std::int64_t work = 0;
    double gain = 0;
    {
        Monitor::Timing const timing(*account.timer);
        Turn turn(oracles_, entry.profile, *account.timer, budget,
                  threads_ > 1 && work_ >= oracles_.tuning().split_delay);
        entry.subsolver->take_turn(turn);
        work = std::max<std::int64_t>(1, turn.spent());
        gain = turn.gain;
    }
    lock.lock();
    charge(*chosen, budget, work, gain);
    turn_ended_.notify_all();
}

}  // namespace bvasp::core
