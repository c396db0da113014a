#include "joins/join.hpp"

#include <random>

#include "base/fail.hpp"

namespace bvasp::joins {
namespace {

constexpr int least_walks = 500;
constexpr int most_walks = 200'000;
constexpr int enough_results = 10;
constexpr double visits_per_walk = 1000;   // Further walks may take a small part of the time that the join would.
constexpr double share_that_passes = 0.5;  // A guess for any check, which only serves to order the relations.

}  // namespace

Variables variables_of(Factors const& factors) {
    Variables all = 0;
    for (Factor const& factor : factors) all |= factor.variables;
    return all;
}

// Each relation is tried as the first. After it comes always the one with the fewest rows for what is bound.
Join::Join(Factors const& factors, Evaluator const& evaluate, core::Stop const& stop)
    : factors_(factors), evaluate_(evaluate), stop_(stop), plan_(plan_from(nullptr)) {
    for (Factor const& factor : factors) {
        if (!factor.relation) continue;
        if (Plan other = plan_from(&factor); other.visits < plan_.visits) plan_ = std::move(other);
    }
    for (Step& step : plan_.steps) step.index = &step.relation->index(step.key);
}

Join::Plan Join::plan_from(Factor const* start) const {
    Plan plan;
    Variables bound = 0;
    double bindings = 1;
    std::vector<Factor const*> relations;
    std::vector<Factor const*> waiting;
    for (Factor const& factor : factors_) (factor.relation ? relations : waiting).push_back(&factor);
    auto const as_check = [&](Factor const* factor) -> std::optional<Check> {
        if ((factor->variables & ~bound) == 0) return Check{factor};
        Comparison const* const equation = factor->comparison;
        if (equation == nullptr || equation->allowed != equal) return std::nullopt;
        if ((equation->right.variables() & ~bound) == 0 && equation->left.is_invertible())
            return Check{factor, &equation->left};
        if ((equation->left.variables() & ~bound) == 0 && equation->right.is_invertible())
            return Check{factor, &equation->right};
        return std::nullopt;
    };
    auto const take_checks = [&](std::vector<Check>& checks) {
        for (auto next = waiting.begin(); next != waiting.end();) {
            auto const check = as_check(*next++);
            if (!check) continue;
            checks.push_back(*check);
            bound |= check->factor->variables;
            bindings *= check->target == nullptr ? share_that_passes : 1;
            waiting.erase(next - 1);
            next = waiting.begin();
        }
    };
    take_checks(plan.first_checks);
    while (!relations.empty()) {
        auto const fan_out = [&](Factor const* one) { return one->relation->fan_out(bound); };
        Factor const* const next =
            start != nullptr ? std::exchange(start, nullptr) : std::ranges::min(relations, {}, fan_out);
        bindings *= fan_out(next);
        plan.visits += bindings;
        plan.steps.push_back({next->relation.get(), next->variables & bound});
        bound |= next->variables;
        std::erase(relations, next);
        take_checks(plan.steps.back().checks);
    }
    core::invariant(waiting.empty(), "each variable of a join is in a relation");
    return plan;
}

bool Join::passes(std::vector<Check> const& checks) {
    return std::ranges::all_of(checks, [this](Check const& check) {
        Comparison const* const comparison = check.factor->comparison;
        if (check.target != nullptr) {
            Variables none = 0;
            Value const value =
                evaluate_(check.target == &comparison->left ? comparison->right : comparison->left, binding_);
            return evaluate_.match(*check.target, value, binding_, none);
        }
        if (comparison != nullptr) return evaluate_.holds(*comparison, binding_);
        Literal const literal = check.factor->lookup(binding_);
        if (!literal.constant()) literals_.push_back(literal);
        return literal != Literal::never();
    });
}

bool Join::enter(Step const& step, Row row) {
    step.relation->columns.write(step.relation->tuples[row], binding_);
    if (Literal const literal = step.relation->literals[row]; literal != Literal::always())
        literals_.push_back(literal);
    return passes(step.checks);
}

Join::Estimate Join::estimate() {
    Estimate sum;
    std::minstd_rand random;
    int walks = 0;
    for (int results = 0; walks < least_walks || (results < enough_results && walks < most_walks &&
                                                  sum.visits / walks > visits_per_walk * walks);
         ++walks) {
        literals_.clear();
        double paths = passes(plan_.first_checks) ? 1 : 0;
        for (auto step = plan_.steps.begin(); paths > 0 && step != plan_.steps.end(); ++step) {
            std::span<Row const> const rows = step->index->rows_with(binding_);
            sum.visits += paths;
            paths *= static_cast<double>(rows.size());
            sum.visits += paths;
            if (!rows.empty() && !enter(*step, rows[random() % rows.size()])) paths = 0;
        }
        sum.results += paths;
        results += paths > 0 ? 1 : 0;
    }
    return {sum.results / walks, sum.visits / walks};
}

void Join::descend(std::size_t depth, Visit const& visit) {  // NOLINT(misc-no-recursion): once for each relation
    if (depth == plan_.steps.size()) return visit(binding_, literals_);
    stop_.check();
    Step const& step = plan_.steps[depth];
    std::size_t const kept = literals_.size();
    for (Row const row : step.index->rows_with(binding_)) {
        if (enter(step, row)) descend(depth + 1, visit);
        literals_.resize(kept);
    }
}

void Join::run(Visit const& visit) {
    literals_.clear();
    if (passes(plan_.first_checks)) descend(0, visit);
}

}  // namespace bvasp::joins
