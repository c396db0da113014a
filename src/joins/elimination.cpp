#include "joins/elimination.hpp"

#include "joins/buckets.hpp"
#include "joins/comparisons.hpp"
#include "joins/windows.hpp"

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
    std::vector<Comparison> chained{};  // One for a chain, and two for windows. Their left sides have the variable.
    double cost = 0;
    double lookups = 0;  // The bindings for which a later step may have to look up the chains.
};

// Comparisons can become chains if the variable is on just one side of each, and the other factors with that variable
// have all of those sides. The other sides stay behind.
std::optional<Step> step_for(Factors factors, Variable variable, std::vector<Comparison const*> const& chained,
                             Variables kept) {
    Step step{};
    Variables left = 0;
    for (Comparison const* const written : chained) {
        Comparison const& one = step.chained.emplace_back(
            (written->left.variables() & only(variable)) != 0 ? *written : written->flipped());
        bool const orders = ((one.allowed & less) != 0) != ((one.allowed & greater) != 0);
        if (!(orders || (one.allowed == unequal && chained.size() == 1)) ||
            (one.right.variables() & only(variable)) != 0)
            return std::nullopt;
        std::erase_if(factors, [&](Factor const& factor) { return factor.comparison == written; });
        kept |= one.right.variables();
        left |= one.left.variables();
    }
    step.bucket = bucket_of(factors, only(variable), kept);
    if (step.bucket.outside.empty() || (left & ~variables_of(step.bucket.inside)) != 0) return std::nullopt;
    return step;
}

double lookups_after(Step const& step, Factors const& factors, Workbench const& bench) {
    if (step.chained.empty()) return 0;
    Variables scope = step.bucket.shared;
    for (Comparison const& one : step.chained) scope |= one.right.variables();
    return estimate_of(domains_of(factors, scope), bench).results;
}

std::optional<Step> cheapest_step(Factors const& factors, Variables kept, Workbench const& bench) {
    std::array const rules_for_a_row{std::int64_t{1}, bench.tuning.join_chain, bench.tuning.join_window};
    std::optional<Step> best;
    for (Variables open = variables_of(factors) & ~kept; open != 0; open &= open - 1) {
        auto const variable = static_cast<Variable>(std::countr_zero(open));
        auto const consider = [&](std::vector<Comparison const*> const& chained) {
            std::optional<Step> step = step_for(factors, variable, chained, kept);
            if (!step) return;
            step->cost = cost_of(estimate_of(step->bucket.inside, bench), bench) *
                         static_cast<double>(rules_for_a_row.at(chained.size()));
            step->lookups = lookups_after(*step, factors, bench);
            if (!best || step->cost + step->lookups < best->cost + best->lookups) best = std::move(step);
        };
        consider({});
        std::vector<Comparison const*> earlier;
        for (Factor const& factor : factors) {
            if (factor.comparison == nullptr || (factor.variables & only(variable)) == 0) continue;
            consider({factor.comparison});
            for (Comparison const* const other : earlier) consider({other, factor.comparison});
            earlier.push_back(factor.comparison);
        }
    }
    return best;
}

void take(Step step, Factors& factors, Workbench const& bench) {
    factors = std::move(step.bucket.outside);
    if (step.chained.size() == 2) return add_windows(step.bucket, step.chained[0], step.chained[1], factors, bench);
    if (step.chained.size() == 1) return add_chain(step.bucket, step.chained[0], factors, bench);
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

Elimination eliminate(Factors& factors, Variables kept, double budget, Workbench const& bench) {
    auto const gain = static_cast<double>(bench.tuning.join_gain);
    Join::Estimate const whole = estimate_of(factors, bench);
    double rows = 0;
    for (Factor const& factor : factors)
        rows += factor.relation ? static_cast<double>(factor.relation->tuples.size()) : 0;
    budget += gain * rows;
    if (cost_of(whole, bench) < std::max(static_cast<double>(bench.tuning.join_rules), gain * rows))
        return {whole.results, false, cost_of(whole, bench) < budget};
    Variables const before = variables_of(factors);
    std::optional<std::pair<Factors, core::Extent>> unchained;
    while (std::ranges::count_if(factors, [](Factor const& one) { return one.variables != 0; }) > 1) {
        project_lone_variables(factors, ~kept, bench);
        if (replace_pairs(factors, kept, bench)) continue;
        std::optional<Step> step = cheapest_step(factors, kept, bench);
        if (!step || step->cost + step->lookups >= budget ||
            gain * step->cost > cost_of(estimate_of(factors, bench), bench))
            break;
        if (!step->chained.empty() && !unchained) unchained.emplace(factors, bench.helpers.extent());
        budget -= step->cost;
        take(std::move(*step), factors, bench);
    }
    bool const fits = cost_of(estimate_of(factors, bench), bench) < budget;
    if (!fits && unchained) {
        factors = std::move(unchained->first);
        bench.helpers.take_back(unchained->second);
    }
    return {whole.results, variables_of(factors) != before, fits};
}

}  // namespace bvasp::joins
