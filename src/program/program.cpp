#include "program/program.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <unordered_map>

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

std::vector<std::pair<std::string_view, Rows<Literal>>> Outputs::by_text(std::size_t first) const {
    std::vector<std::pair<std::string_view, Rows<Literal>>> groups;
    std::unordered_map<std::string_view, std::size_t> places;
    for (std::size_t i = first; i < size(); ++i) {
        auto const [place, is_new] = places.try_emplace(text(i), groups.size());
        if (is_new) groups.emplace_back(text(i), Rows<Literal>());
        groups[place->second].second.push_back(condition(i));
    }
    return groups;
}

Outputs Outputs::extract(std::function<bool(std::string_view)> const& chosen, std::size_t first) {
    Outputs taken;
    Outputs kept;
    for (std::size_t i = first; i < size(); ++i) (chosen(text(i)) ? taken : kept).add(text(i), condition(i));
    texts_.truncate(first);
    conditions_.truncate(first);
    for (std::size_t i = 0; i < kept.size(); ++i) add(kept.text(i), kept.condition(i));
    return taken;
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
    if (number == 0 || number >= atoms || number <= -atoms) refuse("{} {} is no literal of the program", role, number);
    return Literal::from_int(number);
}

std::vector<Literal> Program::checked_literals(std::span<std::int32_t const> numbers, std::string_view role) const {
    std::vector<Literal> literals;
    literals.reserve(numbers.size());
    for (std::int32_t const number : numbers) literals.push_back(checked_literal(number, role));
    return literals;
}

std::string Program::describe(Atom atom) const {
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        if (std::ranges::equal(outputs.condition(i), std::array{Literal(atom)})) return std::string(outputs.text(i));
    }
    return fmt::format("atom {}", index(atom));
}

Literal Program::literal_for(std::span<Literal const> condition) {
    if (condition.size() == 1) return condition[0];
    Atom const atom = rules.add_atom();
    rules.add_normal(atom, condition);
    return Literal(atom);
}

Literal Program::literal_for(Rows<Literal> const& conditions) {
    if (conditions.size() == 1) return literal_for(conditions[0]);
    Atom const atom = rules.add_atom();
    for (std::size_t i = 0; i < conditions.size(); ++i) rules.add_normal(atom, conditions[i]);
    return Literal(atom);
}

void Program::end_step() {
    std::erase_if(externals, [](auto const& external) { return external.second == External::released; });
    step_ = {rules.extent(), {}, rules.size(), {}};
}

bool Program::may_define(Atom atom) const {
    if (index(atom) >= step_.start.atoms || step_.former_externals.contains(atom)) return true;
    auto const external = externals.find(atom);
    return external != externals.end() && external->second != External::released;
}

void Program::add_rule(Rule const& rule) {
    rules.add(rule);
    for (Atom const head : rule.head) {
        if (!externals.empty() && externals.erase(head) > 0 && index(head) < step_.start.atoms)
            step_.former_externals.insert(head);
    }
}

void Program::set_external(Atom atom, External value) {
    if (auto const known = externals.find(atom); known != externals.end()) {
        if (known->second != External::released) known->second = value;
        return;
    }
    std::size_t const first = step_.start.atoms;
    if (index(atom) < first) return;
    step_.headed.resize(rules.atom_count() - first);
    for (RuleId const id : IdRange<RuleId>(std::exchange(step_.scanned, rules.size()), rules.size())) {
        for (Atom const head : rules[id].head) {
            if (index(head) >= first) step_.headed[index(head) - first] = true;
        }
    }
    if (!step_.headed[index(atom) - first]) externals.emplace(atom, value);
}

}  // namespace bvasp::core
