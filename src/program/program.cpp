#include "program/program.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/fail.hpp"

namespace bvasp::core {

bool Outputs::holds(std::size_t i, Interpretation const& model) const { return all_hold(condition(i), model); }

std::vector<std::string_view> Outputs::shown(Interpretation const& model) const {
    return select([&](std::size_t i) { return holds(i, model); });
}

std::vector<std::string_view> Outputs::select(std::function<bool(std::size_t)> const& chosen) const {
    std::vector<std::string_view> texts;
    for (bool const unconditional : {true, false}) {
        for (std::size_t i = 0; i < size(); ++i) {
            if (condition(i).empty() == unconditional && chosen(i)) texts.push_back(text(i));
        }
    }
    return texts;
}

bool Objective::add(int priority, std::span<Weighted<Literal> const> costs) {
    Weight magnitude = levels_.contains(priority) ? levels_[priority].magnitude : 0;
    for (auto const [literal, weight] : costs) {
        if (weight < -limits::weight_sum || weight > limits::weight_sum) return false;
        magnitude += std::abs(weight);
        if (magnitude > limits::weight_sum) return false;
    }
    Level& level = levels_[priority];
    level.magnitude = magnitude;
    level.costs.insert(level.costs.end(), costs.begin(), costs.end());
    return true;
}

std::vector<Objective::Level const*> Objective::lowest_first() const {
    std::vector<Level const*> order;
    for (auto const& [priority, level] : levels_) order.push_back(&level);
    std::reverse(order.begin(), order.end());
    return order;
}

Costs Objective::evaluate(Interpretation const& model) const {
    Costs totals;
    for (auto const& [priority, level] : levels_) {
        Weight& total = totals.emplace_back(0);
        for (auto const [literal, weight] : level.costs) total += model[literal] ? weight : 0;
    }
    return totals;
}

Literal Program::checked_literal(std::int32_t number, std::string_view role) const {
    auto const atoms = static_cast<std::int32_t>(rules.atom_count());
    if (number == 0 || number >= atoms || number <= -atoms) fail("{} {} is no literal of the program", role, number);
    return Literal::from_int(number);
}

}  // namespace bvasp::core
