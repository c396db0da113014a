#include "search/level_cost.hpp"

namespace bvasp::core {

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
}

Term LevelCost::at_most(Weight cost) {
    if (!sum_) {
        std::vector<Weight> weights;
        for (auto const term : terms_) weights.push_back(term.weight);
        sum_ = oracle_.completion().sum(literals_, weights, true);
    }
    return !oracle_.theory().at_least(*sum_,
                                      std::clamp(cost, -2 * limits::weight_sum, 2 * limits::weight_sum) - offset_ + 1);
}

}  // namespace bvasp::core
