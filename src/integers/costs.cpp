#include "integers/costs.hpp"

#include "base/fail.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

std::span<Weighted<Literal> const> unnamed_costs(Program const& program, int priority) {
    auto const level = program.objective.levels().find(priority);
    if (level == program.objective.levels().end()) return {};
    auto const named = program.integers.named_costs.find(priority);
    return std::span(level->second.costs).subspan(named != program.integers.named_costs.end() ? named->second : 0);
}

}  // namespace

LinearExpression CostWriter::level_so_far(int priority) {
    LinearExpression sum;
    if (IntegerId const total = program_.integers.system.cost(priority); total != IntegerId::none)
        sum.terms.push_back({total, 1});
    auto const weights = unnamed_costs(program_, priority);
    if (priority == top_priority && !weights.empty())
        refuse("the priority {} is needed for the integer objective", priority);
    for (auto const [literal, weight] : weights) {
        if (weight != 0) sum.terms.push_back({out_.indicator(literal), weight});
    }
    return sum;
}

// The level has already been charged `paid` for the variable's lower bound.
void CostWriter::charge(int priority, IntegerId id, Weight paid) {
    auto const& variable = out_.variable(id, program_);
    std::vector<Weighted<Literal>> costs{{out_.truth(), variable.lower - paid}};
    for (std::size_t i = 0; i < variable.bits.size(); ++i) costs.push_back({variable.bits[i], Weight{1} << i});
    if (!objective_) objective_ = program_.objective;
    if (!objective_->add(priority, costs))
        fail("integer overflow: the objective is beyond the limit of {}", limits::weight_sum);
}

void CostWriter::add(int priority, LinearExpression const& sum) {
    LinearExpression own = collected(sum);
    IntegerId const variable = out_.name(own);
    charge(priority, variable, 0);
    LinearExpression total = level_so_far(priority);
    total.terms.push_back({variable, 1});
    totals_[priority] = out_.name(collected(std::move(total)));
    parts_.push_back({priority, std::move(own), variable});
}

void CostWriter::absorb_weights() {
    for (auto const& [priority, total] : program_.integers.system.costs) {
        if (!unnamed_costs(program_, priority).empty()) totals_[priority] = out_.name(level_so_far(priority));
    }
}

void CostWriter::follow_new_digits() {
    IntegerSystem<Literal> const& system = program_.integers.system;
    for (auto const& [priority, id] : system.costs) {
        totals_[priority] = out_.name(level_so_far(priority));
        charge(priority, id, system.variables[id].lower);
    }
}

void CostWriter::commit(Program& program) {
    Integers& integers = program.integers;
    if (objective_) program.objective = std::move(*objective_);
    for (auto const& [priority, total] : totals_) {
        integers.system.costs[priority] = total;
        integers.named_costs[priority] = program.objective.levels().at(priority).costs.size();
    }
    for (IntegerObjective& part : parts_) {
        for (auto const [id, weight] : part.sum.terms) {
            if (weight < 0) integers.system.maximized.push_back(id);
        }
        integers.objectives.push_back(std::move(part));
    }
}

bool has_unnamed_costs(Program const& program) {
    return std::ranges::any_of(program.integers.system.costs,
                               [&](auto const& level) { return !unnamed_costs(program, level.first).empty(); });
}

void name_costs(Program& program) {
    IntegerSystem<Literal> const& system = program.integers.system;
    StepWriter out(RuleSet(program.rules.atom_count()), ranges_of(system), system.variables.size(), true);
    CostWriter costs(out, program);
    costs.absorb_weights();
    costs.commit(program);
    out.commit(program);
}

}  // namespace bvasp::core
