#include "direct/sums.hpp"

#include <algorithm>

#include "base/work.hpp"

namespace bvasp::core {

Sums::CounterId Sums::add_counter(std::vector<Weighted<Lit>> inputs) {
    CounterId const id = counters_.append({});
    std::ranges::stable_sort(inputs, std::greater(), &Weighted<Lit>::weight);
    for (auto const [lit, weight] : inputs) watches_.add(lit, {id, weight});
    counters_[id].inputs = std::move(inputs);
    return id;
}

void Sums::add_threshold(CounterId id, Weight height, Lit out) {
    Counter& counter = counters_[id];
    counter.thresholds.insert(std::ranges::upper_bound(counter.thresholds, height, {}, &Threshold::weight),
                              {out, height});
    counter.reached = 0;
    if (!out.constant() && height > 0) watches_.add(!out, {id, -height});
    fresh_.push_back({id, {out, height}});
}

bool Sums::propagate() {
    std::size_t const end = trail_.size();
    for (; !fresh_.empty(); fresh_.pop_back()) {  // This is at level 0, and is never undone.
        auto const [id, threshold] = fresh_.back();
        if (trail_.is_false(threshold.item) && threshold.weight < counters_[id].limit.weight)
            counters_[id].limit = threshold;
        if (!draw_conclusions(id)) return false;
    }
    for (; read_ < end; ++read_) {
        Lit const lit = trail_[read_];
        for (Watch const watch : watches_[lit]) {
            if (!visit(watch, lit)) return false;
        }
    }
    return true;
}

bool Sums::visit(Watch watch, Lit lit) {
    Counter& counter = counters_[watch.counter];
    trail_.ticks += work::ticks_per_counter;
    if (watch.weight > 0) {
        counter.total += watch.weight;
        counter.counted.push_back({lit, watch.weight});
    } else if (-watch.weight < counter.limit.weight) {
        old_limits_.push_back(std::exchange(counter.limit, {!lit, -watch.weight}));
    } else {
        return true;
    }
    changes_.push_back({static_cast<std::uint32_t>(read_), watch.counter, counter.settled, watch.weight < 0});
    return draw_conclusions(watch.counter);
}

Reason Sums::cause(CounterId id, Weight need, Lit out) {
    causes_.push_back({static_cast<std::uint32_t>(trail_.size()), id, need, out});
    return reason(causes_.size() - 1);
}

bool Sums::draw_conclusions(CounterId id) {
    Counter& counter = counters_[id];
    for (; counter.reached < counter.thresholds.size(); ++counter.reached) {
        auto const [out, height] = counter.thresholds[counter.reached];
        if (height > counter.total) break;
        if (!trail_.is_true(out) && !trail_.imply(out, cause(id, height, Lit::never()))) return false;
    }
    // An input that is true and not counted yet will cause a conflict when it is.
    Weight const gap = counter.limit.weight - counter.total;
    Weight last_weight = 0;
    Reason shared;
    for (; counter.settled < counter.inputs.size(); ++counter.settled) {
        auto const [lit, weight] = counter.inputs[counter.settled];
        if (weight < gap) break;
        ++trail_.ticks;
        if (!trail_.is_open(lit)) continue;
        if (std::exchange(last_weight, weight) != weight)
            shared = cause(id, counter.limit.weight - weight, counter.limit.item);
        trail_.assign(!lit, shared);
    }
    return true;
}

void Sums::undo() {
    read_ = std::min(read_, trail_.size());
    while (!causes_.empty() && causes_.back().place >= trail_.size()) causes_.pop_back();
    for (; !changes_.empty() && changes_.back().place >= trail_.size(); changes_.pop_back()) {
        Counter& counter = counters_[changes_.back().counter];
        counter.settled = changes_.back().settled;
        if (changes_.back().of_limit) {
            counter.limit = old_limits_.back();
            old_limits_.pop_back();
            continue;
        }
        counter.total -= counter.counted.back().weight;
        counter.counted.pop_back();
        while (counter.reached > 0 && counter.thresholds[counter.reached - 1].weight > counter.total) --counter.reached;
    }
}

// The earliest inputs that suffice, without the latest of those that the excess can spare.
void Sums::explain(std::uint32_t data, std::vector<Lit>& rest) const {
    Cause const& why = causes_[data];
    auto const& counted = counters_[why.counter].counted;
    if (std::uint32_t& alarm = counters_[why.counter].alarm; alarm > 0 && --alarm == 0) busy_.push_back(why.counter);
    std::size_t count = 0;
    Weight excess = -why.need;
    while (excess < 0) excess += counted[count++].weight;
    while (count-- > 0) {
        if (counted[count].weight <= excess) {
            excess -= counted[count].weight;
        } else {
            rest.push_back(!counted[count].item);
        }
    }
    if (!why.out.constant()) rest.push_back(why.out);
}

bool Sums::entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const {
    Counter const& counter = counters_[causes_[data].counter];
    auto const is_false = [&](Lit lit) {
        return lit == implied || lit == Lit::never() || std::ranges::count(rest, lit) > 0;
    };
    Weight total = 0;
    for (auto const [lit, weight] : counter.inputs) total += is_false(!lit) ? weight : 0;
    return std::ranges::any_of(counter.thresholds,
                               [&](Threshold one) { return one.weight <= total && is_false(one.item); });
}

}  // namespace bvasp::core
