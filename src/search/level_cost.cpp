#include "search/level_cost.hpp"

#include <bit>
#include <limits>
#include <unordered_map>
#include <unordered_set>

namespace bvasp::core {
namespace {

bool has_few_weights(std::span<Weighted<Term> const> terms) {
    constexpr std::size_t terms_per_weight = 30;
    std::unordered_set<Weight> weights;
    for (auto const term : terms) weights.insert(term.weight);
    return weights.size() <= 3 + terms.size() / terms_per_weight;
}

}  // namespace

LevelCost::LevelCost(Oracle& oracle, Objective::Level const& level) : oracle_(oracle) {
    // First each weight moves to the literal whose term is not negated, so that a node's weights can be added up.
    std::vector<Weighted<Literal>> costs;
    for (auto const [literal, weight] : level.costs) {
        bool const flip = oracle.holds(literal).negated();
        offset_ += flip ? weight : 0;
        if (!oracle.holds(literal).constant()) costs.push_back({literal ^ flip, flip ? -weight : weight});
    }
    std::ranges::stable_sort(costs, {}, [&](auto cost) { return oracle.holds(cost.item); });
    for (std::size_t at = 0; at < costs.size();) {
        Literal const literal = costs[at].item;
        Weight weight = 0;
        for (; at < costs.size() && oracle.holds(costs[at].item) == oracle.holds(literal); ++at)
            weight += costs[at].weight;
        if (weight == 0) continue;
        offset_ += std::min<Weight>(weight, 0);
        literals_.push_back(literal ^ (weight < 0));
        terms_.push_back({oracle.holds(literals_.back()), std::abs(weight)});
    }
    suits_cores_ = has_few_weights(terms_);
}

// Encodings often spread the cost of a choice over a chain of literals, each implying the one before.
std::vector<Addend> LevelCost::ladders() {
    constexpr auto none = std::numeric_limits<std::uint32_t>::max();
    std::unordered_map<std::uint32_t, std::uint32_t> places;
    for (std::uint32_t i = 0; i < literals_.size(); ++i) places[literals_[i].code()] = i;
    std::vector<std::uint32_t> above(literals_.size(), none);
    std::vector<bool> lowest(literals_.size(), true);
    for (std::uint32_t i = 0; i < literals_.size(); ++i) {
        for (Literal const implied : oracle_.completion().implications().follow(literals_[i], 1)) {
            auto const below = places.find(implied.code());
            if (below == places.end() || above[below->second] != none) continue;
            above[below->second] = i;
            lowest[i] = false;
            break;
        }
    }
    std::vector<Addend> addends;
    for (std::uint32_t foot = 0; foot < literals_.size(); ++foot) {
        Weight height = 0;
        for (std::uint32_t i = foot; lowest[foot] && i != none; i = above[i]) {
            addends.push_back({terms_[i].item, foot, height += terms_[i].weight, true});
        }
    }
    // Terms that imply each other in a circle have no foot.
    bool const worthwhile =
        addends.size() == terms_.size() && 2 * std::count(lowest.begin(), lowest.end(), true) < std::ssize(terms_);
    return worthwhile ? addends : std::vector<Addend>();
}

Sum LevelCost::make_sum() {
    if (oracle_.embedded() != nullptr && oracle_.tuning().groups != 0) {
        if (std::vector<Addend> addends = ladders(); !addends.empty()) return oracle_.theory().sum(std::move(addends));
    }
    std::vector<Weight> weights;
    weights.reserve(terms_.size());
    for (auto const term : terms_) weights.push_back(term.weight);
    return oracle_.completion().sum(literals_, weights, true);
}

Term LevelCost::at_most(Weight cost) {
    if (!sum_) sum_ = make_sum();
    Weight const room = std::clamp(cost, -2 * limits::weight_sum, 2 * limits::weight_sum) - offset_;
    return !oracle_.theory().at_least(*sum_, room + 1);
}

// Free symbols pad the sum up to a multiple of a power of two (Paxian, Reimer and Becker, 2018). One mixed-radix
// circuit serves all such bounds, whereas each exact bound needs its own.
void LevelCost::make_tared_sum(Weight bound) {
    Theory& theory = oracle_.theory();
    std::vector<Addend> addends(theory.addends(sum_->id).begin(), theory.addends(sum_->id).end());
    Weight const heaviest = std::ranges::max(addends, {}, &Addend::weight).weight;
    std::uint32_t group = addends.back().group;
    for (Weight digit = 1; 2 * digit <= std::min(heaviest, bound); digit *= 2)
        addends.push_back({tare_.emplace_back(theory.fresh_symbol()), ++group, digit});
    tared_sum_ = theory.sum(std::move(addends));
}

std::vector<Term> LevelCost::assume_at_most(Weight cost) {
    constexpr std::size_t clauses_of_a_dear_bound = 10'000;
    Term const exact = at_most(cost);
    if (oracle_.embedded() == nullptr || oracle_.tuning().tare == 0 || exact.constant()) return {exact};
    if (dear_bounds_ < 2 && oracle_.tuning().tare == 1) {
        std::size_t const before = oracle_.embedded()->solver().clauses();
        oracle_.embedded()->blaster().implying(exact);
        if (oracle_.embedded()->solver().clauses() > before + clauses_of_a_dear_bound) ++dear_bounds_;
        return {exact};
    }
    Weight const bound = (cost - offset_ - sum_->offset) / sum_->scale + 1;
    if (!tared_sum_) make_tared_sum(bound);
    Weight const unit = Weight{1} << tare_.size();
    Weight const tare = (unit - bound % unit) % unit;
    std::vector<Term> assumptions{!oracle_.theory().at_least(*tared_sum_, bound + tare)};
    for (std::size_t digit = 0; digit < tare_.size(); ++digit)
        assumptions.push_back(tare_[digit] ^ ((tare >> digit) % 2 == 0));
    return assumptions;
}

}  // namespace bvasp::core
