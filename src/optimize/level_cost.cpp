#include "optimize/level_cost.hpp"

#include <limits>
#include <unordered_map>
#include <unordered_set>

namespace bvasp::core {
namespace {

bool has_few_weights(std::span<Weighted<Term> const> terms, Tuning const& tuning) {
    std::unordered_set<Weight> weights;
    for (auto const term : terms) weights.insert(term.weight);
    return (std::ssize(weights) - 3) * tuning.terms_per_weight <= std::ssize(terms);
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
    suits_cores_ = has_few_weights(terms_, oracle.tuning());
}

LevelCost::LevelCost(Oracle& oracle) : oracle_(oracle) {
    IntegerSystem<Literal> const& integers = oracle.problem().integers;
    offset_ = integers.variables[integers.objective].lower;
    sum_ = {.offset = -offset_, .integer = integers.objective};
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

bool LevelCost::may_group() const {
    return oracle_.theory().style() == Theory::Style::fused && oracle_.tuning().groups != 0;
}

// A core then has one term for each choice, and not one for each of its values.
std::vector<Weighted<Term>> LevelCost::steps() {
    if (!may_group() || oracle_.tuning().ladders == 0) return terms_;
    auto const numbers = oracle_.completion().implications().exclusive_groups(literals_);
    std::vector<std::vector<Weighted<Term>>> groups(terms_.size());
    for (std::size_t i = 0; i < terms_.size(); ++i) groups[numbers[i]].push_back(terms_[i]);
    std::vector<Weighted<Term>> steps;
    for (auto& group : groups) {
        std::ranges::stable_sort(group, std::greater(), &Weighted<Term>::weight);
        std::vector<Term> heavier;
        for (std::size_t i = 0; i < group.size(); ++i) {
            heavier.push_back(group[i].item);
            Weight const step = group[i].weight - (i + 1 < group.size() ? group[i + 1].weight : 0);
            if (step == 0) continue;
            heavier = {oracle_.theory().any(heavier)};
            steps.push_back({heavier[0], step});
        }
    }
    return steps;
}

Sum LevelCost::make_sum() {
    if (may_group()) {
        if (std::vector<Addend> addends = ladders(); !addends.empty()) return oracle_.theory().sum(std::move(addends));
    }
    std::vector<Weight> weights;
    weights.reserve(terms_.size());
    for (auto const term : terms_) weights.push_back(term.weight);
    return oracle_.completion().sum(literals_, weights, true);
}

Oracle::Ceiling LevelCost::below(Weight cost) {
    if (!sum_) sum_ = make_sum();
    return {*sum_, cost - offset_};
}

std::vector<Literal> LevelCost::avoidances(Interpretation const& model, bool incurred) const {
    std::vector<Literal> negations;
    for (Literal const literal : literals_) {
        if (model[literal] == incurred) negations.push_back(!literal);
    }
    return negations;
}

Term LevelCost::at_most(Weight cost) {
    auto const [sum, limit] = below(std::clamp(cost, -2 * limits::weight_sum, 2 * limits::weight_sum) + 1);
    return !oracle_.theory().at_least(sum, limit);
}

Weight LevelCost::cost(Interpretation const& model) const {
    if (is_integer()) return oracle_.problem().integers.value(oracle_.problem().integers.objective, model);
    Weight total = offset_;
    for (std::size_t i = 0; i < terms_.size(); ++i) total += model[literals_[i]] ? terms_[i].weight : 0;
    return total;
}

}  // namespace bvasp::core
