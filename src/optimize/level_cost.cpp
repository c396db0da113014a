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

LevelCost::LevelCost(SharedTranslation& translation, Objective::Level const& level) : translation_(translation) {
    std::vector<Addend> addends;  // The group tells the place among the costs.
    addends.reserve(level.costs.size());
    for (auto const [literal, weight] : level.costs)
        addends.push_back({translation.holds(literal), static_cast<std::uint32_t>(addends.size()), weight});
    offset_ = merge_addends(addends);
    for (Addend const& addend : addends) {
        Literal const literal = level.costs[addend.group].item;
        literals_.push_back(literal ^ (translation.holds(literal) != addend.term));
        terms_.push_back({addend.term, addend.weight});
    }
    suits_cores_ = has_few_weights(terms_, translation.tuning());
}

LevelCost::LevelCost(SharedTranslation& translation, IntegerId integer)
    : translation_(translation),
      offset_(translation.problem().integers.variables[integer].lower),
      sum_({.offset = -offset_, .integer = integer}),
      integer_(integer) {}

// Encodings often spread the cost of a choice over a chain of literals, each implying the one before.
std::vector<Addend> LevelCost::ladders() {
    constexpr auto none = std::numeric_limits<std::uint32_t>::max();
    std::unordered_map<std::uint32_t, std::uint32_t> places;
    for (std::uint32_t i = 0; i < literals_.size(); ++i) places[literals_[i].code()] = i;
    std::vector<std::uint32_t> above(literals_.size(), none);
    std::vector<bool> lowest(literals_.size(), true);
    for (std::uint32_t i = 0; i < literals_.size(); ++i) {
        for (Literal const implied : translation_.completion().implications().follow(literals_[i], 1)) {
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
    return translation_.theory().style() == Theory::Style::fused && translation_.tuning().groups != 0;
}

// A core then has one term for each choice, and not one for each of its values.
std::vector<Weighted<Term>> LevelCost::steps() {
    if (!may_group() || translation_.tuning().ladders == 0) return terms_;
    Theory::Lock const lock = translation_.theory().lock();
    auto const numbers = translation_.completion().implications().exclusive_groups(literals_);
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
            heavier = {translation_.theory().any(heavier)};
            steps.push_back({heavier[0], step});
        }
    }
    return steps;
}

Sum LevelCost::make_sum() {
    if (may_group()) {
        if (std::vector<Addend> addends = ladders(); !addends.empty())
            return translation_.theory().sum(std::move(addends));
    }
    std::vector<Weight> weights;
    weights.reserve(terms_.size());
    for (auto const term : terms_) weights.push_back(term.weight);
    return translation_.completion().sum(literals_, weights, true);
}

Sum LevelCost::sum() {
    Theory::Lock const lock = translation_.theory().lock();
    if (!sum_) sum_ = make_sum();
    return *sum_;
}

std::vector<Literal> LevelCost::avoidances(Interpretation const& model, bool incurred) const {
    std::vector<Literal> negations;
    for (Literal const literal : literals_) {
        if (model[literal] == incurred) negations.push_back(!literal);
    }
    return negations;
}

Term LevelCost::at_most(Weight cost) {
    Weight const limit = std::clamp(cost, -2 * limits::weight_sum, 2 * limits::weight_sum) + 1 - offset_;
    return !translation_.theory().at_least(sum(), limit);
}

Weight LevelCost::cost(Interpretation const& model) const {
    if (is_integer()) return translation_.problem().integers.value(integer_, model);
    Weight total = offset_;
    for (std::size_t i = 0; i < terms_.size(); ++i) total += model[literals_[i]] ? terms_[i].weight : 0;
    return total;
}

}  // namespace bvasp::core
