#include "base/monitor.hpp"

#include <algorithm>
#include <array>

namespace bvasp::core {
namespace {

using Timer = Monitor::Timer;
constexpr auto counts = std::to_array<std::pair<char const*, Timer::Count Timer::*>>({
    {"turns", &Timer::turns},
    {"answer sets", &Timer::answer_sets},
    {"refutations", &Timer::refutations},
    {"cores", &Timer::cores},
    {"lower bounds", &Timer::lower_bounds},
    {"conflicts", &Timer::conflicts},
    {"decisions", &Timer::decisions},
    {"restarts", &Timer::restarts},
    {"propagations", &Timer::propagations},
    {"clauses from other engines", &Timer::imports},
    {"refuted cubes", &Timer::cubes},
    {"units of work", &Timer::work},
});

}  // namespace

double Monitor::running_seconds() const {
    return since_ ? std::chrono::duration<double>(Clock::now() - *since_).count() : 0;
}

void Monitor::book_time() {
    if (!phases_.empty()) phases_.back().seconds += running_seconds();
    since_.reset();
}

void Monitor::enter(std::string_view phase) {
    std::scoped_lock const lock(mutex_);
    book_time();
    auto const known = std::ranges::find(phases_, phase, &Phase::name);
    if (known == phases_.end()) {
        phases_.push_back({std::string(phase)});
    } else {
        std::rotate(known, known + 1, phases_.end());
    }
    since_ = Clock::now();
}

void Monitor::pause() {
    std::scoped_lock const lock(mutex_);
    book_time();
}

void Monitor::note(std::string_view name, std::uint64_t size) {
    std::scoped_lock const lock(mutex_);
    auto& sizes = phases_.back().sizes;
    std::erase_if(sizes, [&](auto const& entry) { return entry.first == name; });
    sizes.emplace_back(name, size);
}

Monitor::Timer& Monitor::find_timer(std::string name) {
    std::scoped_lock const lock(mutex_);
    auto const known = std::ranges::find(timers_, name, &Timer::name);
    return known != timers_.end() ? *known : timers_.emplace_back(std::move(name));
}

void Monitor::limit_conflicts(std::optional<std::uint64_t> count, Stop& stop) {
    conflict_limit_ = conflicts + std::min(count.value_or(no_limit), no_limit - conflicts);
    at_limit_ = &stop;
}

void Monitor::set_lower(Costs const& lower) {
    {
        std::scoped_lock const lock(mutex_);
        lower_ = lower;
    }
    if (on_lower_ && !lower.empty()) on_lower_(lower);  // Without the lock, since the listener may wait.
}

Progress Monitor::snapshot() const {
    std::scoped_lock const lock(mutex_);
    Progress progress{phases_, conflicts, rounds, lower_};
    if (phases_.empty()) return progress;
    progress.phases.back().seconds += running_seconds();
    for (char const bracket : {'[', '('}) {
        for (Timer const& one : timers_) {  // The phase that is under way stays last.
            if (one.name[0] != bracket) continue;
            double const seconds = std::chrono::duration<double>(Clock::duration(one.ticks.load())).count();
            auto& sizes = progress.phases.insert(progress.phases.end() - 1, {one.name, seconds})->sizes;
            for (auto const& [name, count] : counts) {
                if (one.*count > 0) sizes.emplace_back(name, one.*count);
            }
        }
    }
    return progress;
}

}  // namespace bvasp::core
