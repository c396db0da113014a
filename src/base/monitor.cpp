#include "base/monitor.hpp"

#include <algorithm>

namespace bvasp::core {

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

void Monitor::set_lower(Costs lower) {
    std::scoped_lock const lock(mutex_);
    lower_ = std::move(lower);
}

Progress Monitor::snapshot() const {
    std::scoped_lock const lock(mutex_);
    Progress progress{phases_, conflicts, rounds, lower_};
    if (!phases_.empty()) progress.phases.back().seconds += running_seconds();
    return progress;
}

}  // namespace bvasp::core
