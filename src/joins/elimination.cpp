#include "joins/elimination.hpp"

#include "joins/buckets.hpp"
#include "joins/comparisons.hpp"

namespace bvasp::joins {
namespace {

// In ground rules.
double cost_of(Join::Estimate estimate, Workbench const& bench) {
    return estimate.results + estimate.visits / static_cast<double>(bench.tuning.join_visits);
}

Join::Estimate estimate_of(Factors const& factors, Workbench const& bench) {
    return Join(factors, bench.evaluate, bench.stop).estimate();
}

struct Step {
    Bucket bucket;
    std::optional<Comparison> chained;  // Its left side has the variable.
    double cost;
};

// A comparison can become a chain if the variable is on just one side, and the other factors with that variable have
// all of that side. Its other side stays behind.
std::optional<Step> chain_step(Factors factors, std::size_t position, Variable variable, Variables kept) {
    Comparison const& written = *factors[position].comparison;
    Comparison comparison = (written.left.variables() & only(variable)) != 0 ? written : written.flipped();
    if (comparison.allowed == equal || comparison.allowed == (unequal | equal) ||
        (comparison.right.variables() & only(variable)) != 0)
        return std::nullopt;
    factors.erase(factors.begin() + static_cast<std::ptrdiff_t>(position));
    Bucket bucket = bucket_of(factors, only(variable), kept | comparison.right.variables());
    if ((comparison.left.variables() & ~variables_of(bucket.inside)) != 0) return std::nullopt;
    return Step{std::move(bucket), std::move(comparison), 0};
}

std::optional<Step> cheapest_step(Factors const& factors, Variables kept, Workbench const& bench) {
    std::optional<Step> best;
    auto const consider = [&](std::optional<Step> step) {
        if (!step || step->bucket.outside.empty()) return;
        step->cost = cost_of(estimate_of(step->bucket.inside, bench), bench) * (step->chained ? 2 : 1);
        if (!best || step->cost < best->cost) best = std::move(step);
    };
    for (Variables open = variables_of(factors) & ~kept; open != 0; open &= open - 1) {
        auto const variable = static_cast<Variable>(std::countr_zero(open));
        consider(Step{bucket_of(factors, only(variable), kept), std::nullopt, 0});
        for (std::size_t i = 0; i < factors.size(); ++i) {
            if (factors[i].comparison != nullptr && (factors[i].variables & only(variable)) != 0)
                consider(chain_step(factors, i, variable, kept));
        }
    }
    return best;
}

void take(Step step, Factors& factors, Workbench const& bench) {
    factors = std::move(step.bucket.outside);
    if (step.chained) return add_chain(step.bucket, *step.chained, factors, bench);
    factors.push_back(factor_of(project(step.bucket.inside, step.bucket.shared, bench)));
}

}  // namespace

void project_lone_variables(Factors& factors, Variables candidates, Workbench const& bench) {
    Variables seen = 0;
    for (Factor const& factor : factors) {
        candidates &= ~(seen & factor.variables);
        seen |= factor.variables;
    }
    for (Factor& factor : factors) {
        if ((factor.variables & candidates) != 0)
            factor = factor_of(project({factor}, factor.variables & ~candidates, bench));
    }
}

std::optional<double> eliminate(Factors& factors, Variables kept, Workbench const& bench) {
    auto const gain = static_cast<double>(bench.tuning.join_gain);
    Join::Estimate const whole = estimate_of(factors, bench);
    double rows = 0;
    for (Factor const& factor : factors)
        rows += factor.relation ? static_cast<double>(factor.relation->tuples.size()) : 0;
    if (cost_of(whole, bench) < std::max(static_cast<double>(bench.tuning.join_rules), gain * rows))
        return std::nullopt;
    Variables const before = variables_of(factors);
    while (std::ranges::count_if(factors, [](Factor const& one) { return one.variables != 0; }) > 1) {
        project_lone_variables(factors, ~kept, bench);
        if (replace_pairs(factors, kept, bench)) continue;
        std::optional<Step> step = cheapest_step(factors, kept, bench);
        if (!step || gain * step->cost > cost_of(estimate_of(factors, bench), bench)) break;
        take(std::move(*step), factors, bench);
    }
    return variables_of(factors) != before ? std::optional(whole.results) : std::nullopt;
}

}  // namespace bvasp::joins
