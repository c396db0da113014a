#include "engine/native_sums.hpp"

namespace bvasp::core {

NativeSums::NativeSums(Core& core, Tuning const& tuning)
    : core_(core), tuning_(tuning), sums_(core.add_propagator<Sums>()) {}

// The sum stays below the bound exactly if its negated inputs pass the rest of the weight.
void NativeSums::add_bound(SumId sum, std::function<Groups()> const& inputs, Weight bound, Lit out,
                           Direction direction) {
    core_.reset();
    bool const negated = direction == Direction::down;
    out = out ^ negated;
    auto const key = Signed<SumId>(sum, negated);
    auto const height = [&](Side const& side) { return (negated ? side.whole - bound + 1 : bound) - side.certain; };
    auto known = sides_.find(key);
    if (known == sides_.end()) {
        Side side;
        std::vector<Weighted<Lit>> open;
        for (auto const [lit, weight] : as_ladders(inputs())) {
            side.whole += weight;
            side.certain += core_.trail().is_true(lit ^ negated) ? weight : 0;
            if (weight > 0 && core_.trail().is_open(lit)) open.push_back({lit ^ negated, weight});
        }
        if (core_.trail().is_false(out) && add_at_most_one(open, height(side))) return;
        side.counter = sums_.add_counter(std::move(open));
        known = sides_.emplace(key, std::move(side)).first;
        owners_.append(&known->second);
    }
    add_threshold(known->second, height(known->second), out);
}

Lit NativeSums::any(std::vector<Lit> const& lits) {
    if (lits.size() == 1) return lits[0];
    auto const [entry, is_new] = rungs_.try_emplace(lits);
    if (!is_new) return entry->second;
    Lit const rung = entry->second = core_.fresh();
    std::vector<Lit> clause = lits;
    clause.push_back(!rung);
    core_.add(clause);
    for (Lit const lit : lits) core_.add({!lit, rung});
    return rung;
}

std::vector<Weighted<Lit>> NativeSums::as_ladders(Groups const& groups) {
    std::vector<Weighted<Lit>> inputs;
    std::vector<Lit> step;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        auto const group = groups[i];
        if (tuning_.ladders == 0 || group.size() == 1) {
            inputs.insert(inputs.end(), group.begin(), group.end());
            continue;
        }
        std::size_t const rungs = rungs_.size();
        step.clear();
        for (std::size_t at = group.size(); at-- > 0;) {
            step.push_back(group[at].item);
            Weight const rise = group[at].weight - (at > 0 ? group[at - 1].weight : 0);
            if (rise > 0) step.assign(1, inputs.emplace_back(Weighted<Lit>{any(step), rise}).item);
        }
        if (rungs_.size() > rungs) unprobed_.push_back(inputs.back().item);
    }
    core_.reset();
    return inputs;
}

void NativeSums::probe_groups() {
    if (unprobed_.empty()) return;
    for (Lit const foot : std::exchange(unprobed_, {})) {
        if (core_.start_walk() && !core_.push(!foot)) core_.add({foot});
        core_.backtrack(0);
    }
}

// Returns false unless any one input stays below the height, and any two reach it.
bool NativeSums::add_at_most_one(std::span<Weighted<Lit> const> inputs, Weight height) {
    std::vector<Lit> lits;
    for (auto const [lit, weight] : inputs) {
        if (weight >= height || 2 * weight < height) return false;
        lits.push_back(lit);
    }
    if (std::ssize(lits) > tuning_.pairwise) {
        core_.add_at_most_one(std::move(lits));
        return true;
    }
    for (std::size_t i = 0; i < lits.size(); ++i) {
        for (Lit const other : std::span(lits).first(i)) core_.add({!other, !lits[i]});
    }
    return height > 0;
}

// Each threshold implies the next lower, so what was learnt under one bound still counts under a tighter one.
void NativeSums::add_threshold(Side& side, Weight height, Lit out) {
    sums_.add_threshold(side.counter, height, out);
    auto const own = side.thresholds.emplace(height, out).first;
    if (own != side.thresholds.begin()) core_.add({!out, std::prev(own)->second});
    if (std::next(own) != side.thresholds.end()) core_.add({!std::next(own)->second, out});
    if (side.circuit) return decompose(side, height, out);
    if (Weight const size = size_of_totalizer(side, height); size > 0)
        sums_.set_alarm(side.counter, static_cast<std::uint32_t>(1 + size * tuning_.decompose_price / 100));
}

// 0 if it is to get none: the sum has weights, is too large, or says no more than a clause or a conjunction.
Weight NativeSums::size_of_totalizer(Side const& side, Weight height) const {
    auto const inputs = sums_.inputs(side.counter);
    if (height <= 1 || height >= std::ssize(inputs) || inputs[0].weight > 1) return 0;
    Weight const size = std::ssize(inputs) * std::min(height, std::ssize(inputs) - height + 1);
    return size <= std::min(tuning_.decompose, tuning_.decompose_total - decomposed_) ? size : 0;
}

void NativeSums::decompose(Side const& side, Weight height, Lit out) {
    Weight const size = size_of_totalizer(side, height);
    decomposed_ += size;
    if (size > 0) side.circuit->encode(core_, height, out, Direction::up);
}

void NativeSums::decompose_busy_counts() {
    for (Sums::CounterId const id : sums_.take_busy()) {
        Side& side = *owners_[id];
        if (side.circuit || decomposed_ >= tuning_.decompose_total) continue;
        Groups groups;
        for (Weighted<Lit> const& input : sums_.inputs(id)) groups.push_back(std::span(&input, 1));
        side.circuit = std::make_unique<SumCircuit>(std::move(groups), tuning_);
        for (auto const& [height, out] : side.thresholds) decompose(side, height, out);
    }
}

}  // namespace bvasp::core
