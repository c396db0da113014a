#include "linear/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/intern.hpp"
#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr double largest_scaled_cost = 1e6;

// Without any costs, every pivot of the dual simplex is a tie. It then stalls, and may end without a ray.
double tie_breaker(Var var) {
    constexpr std::uint64_t steps = 1021;
    return 1 + static_cast<double>(mix(1, index(var)) % steps) / steps;
}

}  // namespace

Relaxation::Relaxation(Trail& trail, Tuning const& tuning, std::uint32_t root, std::vector<Weighted<Lit>> const& costs,
                       bool traces_premises)
    : trail_(trail),
      root_(root),
      traces_premises_(traces_premises),
      has_costs_(!costs.empty()),
      tuning_(tuning),
      simplex_(tuning.lp_nonsense),
      column_of_(trail.variables(), -1),
      costs_(trail.variables()),
      values_(trail.variables()) {
    for (auto const [lit, weight] : costs) {
        fixed_cost_ += (is_settled(lit) ? trail_.is_true(lit) : lit.negated()) ? weight : 0;
        if (!is_settled(lit)) costs_[lit.id()] += lit.negated() ? -weight : weight;
    }
    double largest = 1;
    for (Var const var : IdRange<Var>(1, variables())) {
        if (costs_[var] == 0) continue;
        column(var);
        granularity_ = std::gcd(granularity_, costs_[var]);
        largest = std::max(largest, std::abs(static_cast<double>(costs_[var])));
    }
    cost_scale_ = std::min(1.0, largest_scaled_cost / largest);
}

// Returns false if the row says nothing. An empty one is false.
bool Relaxation::normalize(LinearRow& row) const {
    auto& terms = row.terms;
    std::ranges::sort(terms, {}, &Weighted<Lit>::item);
    std::size_t kept = 0;
    for (auto const [lit, weight] : terms) {
        if (is_settled(lit)) {
            row.bound -= trail_.is_true(lit) ? weight : 0;
            if (traces_premises_ && trail_.is_false(lit) && trail_.level(lit) > 0) row.premises.push_back(!lit);
        } else if (kept == 0 || terms[kept - 1].item.id() != lit.id()) {
            terms[kept++] = {lit, weight};
        } else if (auto& last = terms[kept - 1]; last.item == lit) {
            last.weight += weight;
        } else {
            row.bound -= std::min(weight, last.weight);
            last = {weight > last.weight ? lit : last.item, std::abs(weight - last.weight)};
        }
    }
    terms.resize(kept);
    if (row.bound <= 0) return false;
    std::erase_if(terms, [](auto term) { return term.weight == 0; });
    Weight divisor = 0;
    for (auto& term : terms) divisor = std::gcd(divisor, term.weight = std::min(term.weight, row.bound));
    if (divisor <= 1) return true;
    for (auto& term : terms) term.weight /= divisor;
    row.bound = (row.bound - 1) / divisor + 1;
    return true;
}

bool Relaxation::store(LinearRow row, bool lasting) {
    std::uint64_t hash = mix(1, static_cast<std::uint64_t>(row.bound));
    Weight largest = 1;
    for (auto const [lit, weight] : row.terms) {
        if (index(lit.id()) >= variables()) return false;
        hash = mix(mix(hash, lit.code()), static_cast<std::uint64_t>(weight));
        largest = std::max(largest, weight);
    }
    if (row.terms.empty() || !hashes_.insert(hash).second) return false;
    std::ranges::sort(row.premises);
    row.premises.erase(std::unique(row.premises.begin(), row.premises.end()), row.premises.end());
    pool_terms_ += std::ssize(row.terms);
    pool_.push_back(
        {.row = std::move(row), .scale = 1 / static_cast<double>(largest), .hash = hash, .lasting = lasting});
    return true;
}

void Relaxation::add(LinearRow row) {
    trail_.ticks += 30 * std::ssize(row.terms);
    if (normalize(row)) store(std::move(row), true);
}

bool Relaxation::add_cut(LinearRow row, bool lasting) {
    trail_.ticks += 20 * std::ssize(row.terms);
    if (!normalize(row) || efficacy(row) < static_cast<double>(tuning_.lp_efficacy) / 1000 ||
        !store(std::move(row), lasting))
        return false;
    pool_.back().active = true;
    waiting_.push_back(pool_.size() - 1);
    return true;
}

void Relaxation::discard(std::size_t number) {
    Entry& entry = pool_[number];
    pool_terms_ -= std::ssize(entry.row.terms);
    hashes_.erase(entry.hash);
    entry.row = {};
}

void Relaxation::append_premises(std::size_t place, std::vector<Lit>& premises) const {
    if (!traces_premises_) return;
    std::ranges::copy(row(place).premises, std::back_inserter(premises));
    for (auto const [lit, weight] : row(place).terms) {
        if (is_settled(lit) && trail_.level(lit) > 0) premises.push_back(lit ^ trail_.is_false(lit));
    }
}

double Relaxation::activity(LinearRow const& row) const {
    double total = 0;
    for (auto const [lit, weight] : row.terms) total += static_cast<double>(weight) * value(lit);
    return total;
}

// The distance from the solution to the row's half-space.
double Relaxation::efficacy(LinearRow const& row) const {
    double const violation = static_cast<double>(row.bound) - activity(row);
    if (violation <= 0) return 0;
    double norm = 0;
    for (auto const term : row.terms) norm += static_cast<double>(term.weight) * static_cast<double>(term.weight);
    return violation / std::sqrt(std::max(norm, 1.0));
}

std::size_t Relaxation::activate_violated(bool sums_first) {
    std::vector<std::pair<double, std::size_t>> violated;
    for (std::size_t i = 0; i < pool_.size(); ++i) {
        if (pool_[i].active) continue;
        if (double const distance = efficacy(pool_[i].row); distance > 100 * tolerance)
            violated.emplace_back(-distance, i);
    }
    trail_.ticks += pool_terms_ - active_terms_ + std::ssize(pool_);
    auto const is_clause = [&](auto const& one) { return pool_[one.second].row.is_clause(); };
    if (sums_first && !std::ranges::all_of(violated, is_clause)) std::erase_if(violated, is_clause);
    std::ranges::sort(violated);
    violated.resize(std::min(violated.size(), static_cast<std::size_t>(tuning_.lp_row_batch) + active_.size()));
    for (auto const& [distance, i] : violated) {
        pool_[i].active = true;
        waiting_.push_back(i);
    }
    return violated.size();
}

void Relaxation::activate_pairs_to_costs() {
    auto const is_expensive = [&](auto term) { return (term.item.negated() ? -1 : 1) * costs_[term.item.id()] > 0; };
    for (std::size_t i = 0; i < pool_.size(); ++i) {
        auto const& terms = pool_[i].row.terms;
        if (terms.size() == 2 && std::ranges::any_of(terms, is_expensive) && !std::exchange(pool_[i].active, true))
            waiting_.push_back(i);
    }
}

void Relaxation::retire_slack_rows(int rounds) {
    std::vector<int> places;
    std::size_t kept = 0;
    for (std::size_t place = 0; place < active_.size(); ++place) {
        Entry& entry = pool_[active_[place]];
        entry.idle_rounds = simplex_.is_slack(static_cast<int>(place)) ? entry.idle_rounds + 1 : 0;
        // A row of the program also stays while it is tight.
        if (entry.idle_rounds <= rounds || (activity(entry.row) - static_cast<double>(entry.row.bound)) * entry.scale <
                                               100 * tolerance * (active_[place] < originals_ ? 1 : -1)) {
            active_[kept++] = active_[place];
            continue;
        }
        places.push_back(static_cast<int>(place));
        active_terms_ -= std::ssize(entry.row.terms);
        entry.active = false;
        entry.idle_rounds = 0;
        if (!entry.lasting) discard(active_[place]);
    }
    active_.resize(kept);
    simplex_.remove_rows(places);
}

int Relaxation::column(Var var) {
    if (column_of_[var] < 0) {
        values_[var] = value(Lit(var));
        column_of_[var] = static_cast<int>(columns_.size());
        columns_.push_back(var);
    }
    return column_of_[var];
}

void Relaxation::hand_over() {
    std::vector<Simplex::Row> rows;
    for (std::size_t const i : std::exchange(waiting_, {})) {
        Entry const& entry = pool_[i];
        Simplex::Row& row = rows.emplace_back();
        Weight bound = entry.row.bound;
        for (auto const [lit, weight] : entry.row.terms) {
            row.columns.push_back(column(lit.id()));
            row.weights.push_back(static_cast<double>(lit.negated() ? -weight : weight) * entry.scale);
            bound -= lit.negated() ? weight : 0;
        }
        row.bound = static_cast<double>(bound) * entry.scale;
        active_.push_back(i);
        active_terms_ += std::ssize(row.columns);
    }
    std::vector<double> costs;
    for (Var const var : std::span(columns_).subspan(ranges_.size()))
        costs.push_back(has_costs_ ? static_cast<double>(costs_[var]) * cost_scale_ : tie_breaker(var));
    if (!rows.empty())
        trail_.ticks += 3 * (work::ticks_per_solve + work::ticks_per_line_and_solve * std::ssize(active_) +
                             work::ticks_per_term_and_solve * active_terms_);
    ranges_.resize(columns_.size(), Range::open);
    simplex_.add_columns(costs);
    simplex_.add_rows(rows);
}

void Relaxation::set_range(std::size_t column, Range range) {
    if (std::exchange(ranges_[column], range) != range)
        simplex_.set_bounds(static_cast<int>(column), range == Range::one ? 1 : 0, range == Range::zero ? 0 : 1);
}

Simplex::Outcome Relaxation::run(int iterations, std::optional<Weight> most) {
    // A margin above the limit leaves the explanation some weight to spare.
    double const cutoff =
        most ? (static_cast<double>(*most - fixed_cost_) + 0.5 * static_cast<double>(granularity_)) * cost_scale_
             : 1e30;
    Simplex::Outcome const outcome = simplex_.solve(iterations, cutoff);
    std::int64_t const lines = std::ssize(active_) + std::ssize(columns_);
    trail_.ticks += work::ticks_per_solve + work::ticks_per_line_and_solve * lines +
                    work::ticks_per_term_and_solve * active_terms_ +
                    simplex_.iterations() * (work::ticks_per_iteration + std::ssize(active_) +
                                             lines / work::lines_per_tick_of_an_iteration +
                                             active_terms_ / work::terms_per_tick_of_an_iteration);
    return outcome;
}

Simplex::Outcome Relaxation::solve(int iterations, std::optional<Weight> most) {
    hand_over();
    objective_ = static_cast<double>(fixed_cost_);
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        Lit const lit(columns_[i]);
        set_range(i, trail_.is_open(lit) ? Range::open : trail_.is_true(lit) ? Range::one : Range::zero);
        values_[lit.id()] = (trail_.is_open(lit) ? costs_[lit.id()] < 0 : trail_.is_true(lit)) ? 1 : 0;
    }
    Simplex::Outcome const outcome = active_.empty() ? Simplex::Outcome::optimal : run(iterations, most);
    auto const values = active_.empty() ? std::span<double const>() : simplex_.values();
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (!values.empty() && ranges_[i] == Range::open)
            values_[columns_[i]] = values[i] > 0 ? std::min(values[i], 1.0) : 0;
        objective_ += static_cast<double>(costs_[columns_[i]]) * values_[columns_[i]];
    }
    return outcome;
}

double Relaxation::try_literal(Lit lit, int iterations, std::optional<Weight> most) {
    auto const place = static_cast<std::size_t>(column_of_[lit.id()]);
    set_range(place, lit.negated() ? Range::zero : Range::one);
    Simplex::Outcome const outcome = run(iterations, most);
    double const guess = static_cast<double>(fixed_cost_) + simplex_.objective() / cost_scale_;
    set_range(place, Range::open);
    if (outcome == Simplex::Outcome::infeasible || outcome == Simplex::Outcome::beyond_cutoff)
        return std::numeric_limits<double>::infinity();
    return guess > objective_ ? guess : objective_;
}

}  // namespace bvasp::core
