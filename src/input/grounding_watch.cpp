#include "input/grounding_watch.hpp"

#include "system/process.hpp"

namespace bvasp::core {

void GroundingWatch::begin(std::shared_ptr<Grounder> grounder, std::shared_ptr<Profiler> profiler) {
    end_grounder();
    {
        std::scoped_lock const lock(mutex_);
        can_be_explained_ = !grounder->incmode;
        grounder_ = std::move(grounder);
        is_profiling_ = profiler != nullptr;
        if (is_profiling_) profiler_ = std::move(profiler);
    }
    resume();
}

void GroundingWatch::resume() {
    if (!grounder_) return;
    is_in_step_ = true;
    if (is_profiling_) profiler_->resume();
}

void GroundingWatch::pause(bool has_whole_step) {
    if (!grounder_) return;
    is_in_step_ = !has_whole_step;
    if (is_profiling_) profiler_->pause(has_whole_step);
}

void GroundingWatch::end_grounder() {
    std::scoped_lock const lock(mutex_);
    if (grounder_) std::exchange(grounder_, nullptr)->end();
}

double GroundingWatch::cpu_seconds() const {
    std::scoped_lock const lock(mutex_);
    return own_cpu_seconds() + (grounder_ ? grounder_->cpu_seconds() : 0);
}

std::optional<GroundingProfile> GroundingWatch::profile() const {
    std::unique_lock lock(mutex_);
    std::shared_ptr<Profiler const> const profiler = profiler_;
    lock.unlock();
    return profiler ? std::optional(profiler->profile()) : std::nullopt;
}

}  // namespace bvasp::core
