#include "optimize/schedule_neighbourhood.hpp"

#include <queue>

namespace bvasp::core {
namespace {

bool is_ordering(IntegerSystem<Literal>::Constraint const& one) {
    return one.terms.size() == 2 && one.is_difference() && !one.condition.constant();
}

}  // namespace

bool is_schedule(IntegerSystem<Literal> const& integers) {
    return !integers.resources.empty() || std::ranges::any_of(integers.constraints, is_ordering);
}

ScheduleNeighbourhood::ScheduleNeighbourhood(Oracle const& oracle, Interpretation const& best, double share)
    : oracle_(oracle),
      integers_(oracle.problem().integers),
      best_(best),
      times_(integers_.variables.size()),
      is_free_(times_.size()) {
    Valuation<IntegerId> is_operation(times_.size());
    for (System::Constraint const& one : integers_.constraints) {
        if (!is_ordering(one) || (!one.strict && !best[one.condition])) continue;
        orderings_.push_back({one.condition ^ !best[one.condition], one.terms[0].item, one.terms[1].item});
        for (auto const term : one.terms) is_operation.set(term.item);
    }
    for (System::Resource const& resource : integers_.resources) {
        for (System::Task const& task : resource.tasks) {
            if (best[task.present]) is_operation.set(task.start);
        }
    }
    for (IntegerId const id : integers_.ids()) {
        times_[id] = integers_.value(id, best);
        if (is_operation[id]) operations_.push_back(id);
    }
    std::ranges::stable_sort(operations_, {}, [&](IntegerId id) { return times_[id]; });
    // Once the neighbours in time are ordered, the other orderings move no bound.
    std::ranges::stable_sort(orderings_, {},
                             [&](Ordering const& one) { return std::abs(times_[one.first] - times_[one.second]); });
    to_free_ = static_cast<std::size_t>(std::ceil(std::min(share, 1.0) * static_cast<double>(operations_.size())));
}

void ScheduleNeighbourhood::release(IntegerId id) {
    if (to_free_ == 0 || is_free_[id]) return;
    is_free_.set(id);
    --to_free_;
}

// The middle of the window may be anywhere, so that both ends of the schedule get their turn.
void ScheduleNeighbourhood::free_window(std::mt19937& random) {
    if (operations_.empty()) return;
    std::size_t const middle = random() % operations_.size();
    std::size_t const first = std::min(middle - std::min(middle, to_free_ / 2), operations_.size() - to_free_);
    for (IntegerId const id : std::span(operations_).subspan(first, to_free_)) release(id);
}

void ScheduleNeighbourhood::free_machines(std::mt19937& random) {
    Lists<IntegerId, IntegerId> const rivals(times_.size(), [&](auto put) {
        for (Ordering const& one : orderings_) put(one.first, one.second), put(one.second, one.first);
    });
    std::vector<IntegerId> seeds = operations_;
    std::ranges::shuffle(seeds, random);
    for (std::size_t i = 0; i < seeds.size() && to_free_ > 0; ++i) {
        std::vector<IntegerId> group(rivals[seeds[i]].begin(), rivals[seeds[i]].end());
        for (System::Resource const& resource : integers_.resources) {
            auto const is_seed = [&](System::Task const& task) {
                return task.start == seeds[i] && best_[task.present];
            };
            if (resource.is_implied || std::ranges::none_of(resource.tasks, is_seed)) continue;
            for (System::Task const& task : resource.tasks) {
                if (best_[task.present]) group.push_back(task.start);
            }
        }
        std::ranges::shuffle(group, random);
        release(seeds[i]);
        for (IntegerId const id : group) release(id);
    }
}

// Each task takes the capacity that has been idle longest. The best answer set shows that there is enough.
void ScheduleNeighbourhood::chain(System::Resource const& resource, std::vector<Term>& assumptions) const {
    auto const start = [&](System::Task const* task) { return times_[task->start] + task->offset; };
    std::vector<System::Task const*> kept;
    for (System::Task const& task : resource.tasks) {
        if (best_[task.present] && !is_free_[task.start]) kept.push_back(&task);
    }
    std::ranges::stable_sort(kept, {}, start);
    using Supply = std::tuple<Weight, std::size_t, Weight>;  // From when, from which task, and how much.
    std::priority_queue<Supply, std::vector<Supply>, std::greater<>> supplies;
    Weight unused = resource.capacity;
    Theory& theory = oracle_.translation().theory();
    for (std::size_t i = 0; i < kept.size(); ++i) {
        System::Task const& task = *kept[i];
        if (!task.present.constant()) assumptions.push_back(oracle_.holds(task.present));
        Weight needed = std::max<Weight>(0, task.use - unused);
        unused -= task.use - needed;
        while (needed > 0) {
            auto const [time, giver, amount] = supplies.top();
            supplies.pop();
            System::Task const& other = *kept[giver];
            assumptions.push_back(theory.exceeding(task.start, other.start, other.offset + other.length - task.offset));
            if (amount > needed) supplies.emplace(time, giver, amount - needed);
            needed -= amount;
        }
        supplies.emplace(start(&task) + task.length, i, task.use);
    }
}

void ScheduleNeighbourhood::keep_rest(std::vector<Term>& assumptions) const {
    for (Ordering const& one : orderings_) {
        if (!is_free_[one.first] && !is_free_[one.second]) assumptions.push_back(oracle_.holds(one.condition));
    }
    for (System::Resource const& resource : integers_.resources) {
        if (!resource.is_implied) chain(resource, assumptions);
    }
}

}  // namespace bvasp::core
