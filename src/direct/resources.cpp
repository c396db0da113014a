#include "direct/resources.hpp"

#include <bit>

namespace bvasp::core {
namespace {

constexpr std::uint32_t levels_near_the_root = 2;  // A query's guard, and a bound on the costs.

}  // namespace

void Resources::add(Resource resource) {
    auto const id = static_cast<std::uint32_t>(resources_.size());
    by_start_.resize(bounds_.views() / 2);
    for (auto const& task : resource.tasks) {
        by_start_[task.start].push_back(id);
        linears_.watch(task.start);
        if (trail_.is_open(task.present)) by_presence_.add(task.present, id);
    }
    resources_.push_back(std::move(resource));
    is_awake_.push_back(false);
    wake(id);
}

void Resources::wake(std::uint32_t id) {
    if (!is_awake_[id]) awake_.push_back(id);
    is_awake_[id] = true;
}

void Resources::load(Resource const& resource) {
    tasks_.clear();
    for (auto const& [present, start, offset, length, use] : resource.tasks) {
        if (trail_.is_false(present)) continue;
        View const view(start);
        tasks_.push_back({present, view, offset, length, use, bounds_.lower(view) + offset,
                          bounds_.upper(view) + offset, trail_.is_true(present)});
    }
    trail_.ticks += 2 * std::ssize(resource.tasks);
}

void Resources::reverse_time() {
    for (Task& task : tasks_) {
        task.view = !task.view;
        task.offset = -task.offset - task.length;
        task.earliest = -std::exchange(task.latest, -task.earliest - task.length) - task.length;
    }
    blamed_ = nullptr;
    std::ranges::reverse(profile_);
    for (Segment& segment : profile_) segment = {-segment.end, -segment.begin, segment.height};
}

void Resources::build_profile() {
    changes_.clear();
    for (Task const& task : tasks_) {
        if (!task.covers(task.latest)) continue;
        changes_.emplace_back(task.latest, task.use);
        changes_.emplace_back(task.earliest + task.length, -task.use);
    }
    std::ranges::sort(changes_, {}, &std::pair<Weight, Weight>::first);
    trail_.ticks += 2 * std::ssize(changes_);
    profile_.clear();
    blamed_ = nullptr;
    Weight height = 0;
    for (std::size_t i = 0; i + 1 < changes_.size(); ++i) {
        height += changes_[i].second;
        if (height > 0 && changes_[i].first < changes_[i + 1].first)
            profile_.push_back({changes_[i].first, changes_[i + 1].first, height});
    }
}

// Starts a reason with tasks that run from `begin` to `end` within the segment, and together use more than the height.
// A task that has just been placed often pushes all others, so those of the last segment are kept.
void Resources::blame(Segment const& segment, Weight begin, Weight end, Weight height) {
    if (std::exchange(blamed_, &segment) != &segment) {
        running_.clear();
        std::ranges::copy_if(tasks_, std::back_inserter(running_),
                             [&](Task const& task) { return task.covers(begin); });
        trail_.ticks += std::ssize(tasks_) / 2;
    }
    why_.clear();
    Weight excess = segment.height - height - 1;
    for (Task const& task : running_) {
        if (task.use <= excess) {
            excess -= task.use;
            continue;
        }
        why_.lits.push_back(task.present);
        why_.bounds.insert(why_.bounds.end(), {task.starts_by(begin), task.starts_from(end - task.length)});
    }
    trail_.ticks += 2 * std::ssize(running_);
}

bool Resources::push_start(Task const& task, Weight capacity) {
    Weight start = task.earliest;
    for (auto at = std::ranges::upper_bound(profile_, start, {}, &Segment::end);
         at != profile_.end() && at->begin < start + task.length; ++at) {
        if (at->height + task.use <= capacity || task.covers(at->begin)) continue;
        Weight const first = std::min(at->end, start + task.length) - 1;
        blame(*at, first, at->end, capacity - task.use);
        why_.lits.push_back(task.present);
        why_.bounds.push_back(task.starts_from(first + 1 - task.length));
        if (!linears_.infer(task.starts_from(start = at->end), why_)) return false;
    }
    return true;
}

// An optional task is absent if its own compulsory part does not fit.
bool Resources::exclude(Task const& task, Weight capacity) {
    Weight const end = task.earliest + task.length;
    if (task.latest >= end) return true;
    for (auto at = std::ranges::upper_bound(profile_, task.latest, {}, &Segment::end);
         at != profile_.end() && at->begin < end; ++at) {
        if (at->height + task.use <= capacity) continue;
        Weight const time = std::max(at->begin, task.latest);
        blame(*at, time, time + 1, capacity - task.use);
        why_.bounds.insert(why_.bounds.end(), {task.starts_by(time), task.starts_from(time + 1 - task.length)});
        return linears_.infer(!task.present, why_);
    }
    return true;
}

// The check is dear, and in most schedules it only bounds the makespan, near the root. So below that, each one that
// finds nothing makes the wait for the next longer.
bool Resources::is_energy_due() {
    if (tuning_.energy_check == 0 || (trail_.level() > levels_near_the_root && ++energy_waited_ < energy_wait_))
        return false;
    energy_waited_ = 0;
    energy_wait_ = std::min(energy_wait_ + 1, tuning_.energy_wait);
    return true;
}

// The leaves of a Theta tree are the tasks by their earliest starts, and they enter by their deadlines. A node has the
// energy below it, and its envelope: the most that capacity * start + energy comes to for the tasks from any start on.
bool Resources::check_energy(Weight capacity) {
    std::erase_if(tasks_, [](Task const& task) { return !task.is_present; });
    std::ranges::sort(tasks_, {}, &Task::earliest);
    deadlines_.clear();
    for (std::uint32_t i = 0; i < tasks_.size(); ++i) deadlines_.emplace_back(tasks_[i].latest + tasks_[i].length, i);
    std::ranges::sort(deadlines_);
    std::size_t const leaves = std::bit_ceil(tasks_.size());
    trail_.ticks += std::ssize(tasks_) * 2 * static_cast<std::int64_t>(std::bit_width(leaves));
    tree_.assign(2 * leaves, {0, tasks_.empty() ? 0 : Energy{capacity} * tasks_[0].earliest});
    for (auto const& [deadline, i] : deadlines_) {
        Energy const energy = Energy{tasks_[i].use} * tasks_[i].length;
        tree_[leaves + i] = {energy, Energy{capacity} * tasks_[i].earliest + energy};
        for (std::size_t node = (leaves + i) / 2; node > 0; node /= 2) {
            auto const& [left, right] = std::tie(tree_[2 * node], tree_[2 * node + 1]);
            tree_[node] = {left.first + right.first, std::max(left.second + right.first, right.second)};
        }
        if (tree_[1].second > Energy{capacity} * deadline) return fail_on_energy(capacity, deadline);
    }
    return true;
}

// Blames the shortest overloaded window with that end. Any excess of energy lets the window end later.
bool Resources::fail_on_energy(Weight capacity, Weight deadline) {
    energy_wait_ /= 2;
    auto const is_due = [&](Task const& task) { return task.latest + task.length <= deadline; };
    auto first = tasks_.end();
    Energy energy = 0;
    while (first == tasks_.end() || energy == 0 || energy <= Energy{capacity} * (deadline - first->earliest)) {
        --first;
        if (is_due(*first)) energy += Energy{first->use} * first->length;
    }
    Weight const end = first->earliest + static_cast<Weight>((energy - 1) / capacity);
    why_.clear();
    for (Task const& task : std::span(first, tasks_.end())) {
        if (!is_due(task)) continue;
        why_.lits.push_back(task.present);
        why_.bounds.insert(why_.bounds.end(), {task.starts_from(first->earliest), task.starts_by(end - task.length)});
    }
    return linears_.infer(Lit::never(), why_);
}

bool Resources::revise(Resource const& resource) {
    Weight const capacity = resource.capacity;
    if (resource.is_implied && !is_energy_due()) return true;
    load(resource);
    if (resource.is_implied) return check_energy(capacity);
    build_profile();
    Weight peak = 0;
    for (Segment const& segment : profile_) {
        peak = std::max(peak, segment.height);
        if (segment.height <= capacity) continue;
        Weight const middle = segment.begin + (segment.end - segment.begin) / 2;
        blame(segment, middle, middle + 1, capacity);
        return linears_.infer(Lit::never(), why_);
    }
    std::uint32_t const before = bounds_.size();
    for (bool const forward : {true, false}) {
        for (Task const& task : tasks_) {
            if (peak + task.use <= capacity) continue;
            bool const may_move = task.is_present && task.earliest < task.latest && linears_.may_push();
            if (may_move && !push_start(task, capacity)) return false;
            if (forward && !task.is_present && !exclude(task, capacity)) return false;
        }
        reverse_time();
    }
    // A push wakes the resource again, so the dearer check can wait.
    return bounds_.size() != before || !is_energy_due() || check_energy(capacity);
}

// A new bound need not put a literal on the trail, and then the core would not call Linears again.
bool Resources::propagate() {
    for (std::size_t const size = trail_.size(); read_ < size; ++read_) {
        for (std::uint32_t const id : by_presence_[trail_[read_]]) wake(id);
    }
    while (read_ == trail_.size()) {
        linears_.take_changes([&](IntegerId start) {
            for (std::uint32_t const id : by_start_[start]) wake(id);
        });
        if (awake_.empty()) break;
        std::uint32_t const id = awake_.front();
        awake_.pop_front();
        is_awake_[id] = false;
        if (!revise(resources_[id]) || !linears_.propagate()) return false;
    }
    return true;
}

void Resources::undo() {
    read_ = std::min(read_, trail_.size());
    for (std::uint32_t const id : awake_) is_awake_[id] = false;
    awake_.clear();
}

void Resources::explain(std::uint32_t /*data*/, std::vector<Lit>& /*rest*/) const {
    internal_error("a resource has no reasons of its own");
}

// This makes the search a serial schedule generation, with the latest start as the tie-breaker.
std::optional<View> Resources::unsettled() {
    std::optional<std::tuple<Weight, Weight, Weight, View>> best;
    for (Resource const& resource : resources_) {
        if (resource.is_implied) continue;
        load(resource);
        std::vector<Task> const open = tasks_;
        for (Task& task : tasks_) task.latest = task.earliest;
        build_profile();
        auto const overload =
            std::ranges::find_if(profile_, [&](Segment const& segment) { return segment.height > resource.capacity; });
        for (std::size_t i = 0; overload != profile_.end() && i < open.size(); ++i) {
            std::tuple const own(overload->begin, open[i].earliest, open[i].latest, open[i].view);
            if (tasks_[i].covers(overload->begin) && open[i].earliest < open[i].latest && (!best || own < *best))
                best = own;
        }
    }
    return best ? std::optional(std::get<View>(*best)) : std::nullopt;
}

}  // namespace bvasp::core
