#include "linear/simplex.hpp"

#include <array>
#include <cmath>
#include <limits>

#include <coin/ClpDualRowSteepest.hpp>
#include <coin/ClpFactorization.hpp>
#include <coin/ClpSimplex.hpp>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

// The options of ClpSimplex::dual(), and of ClpSimplex::setSpecialOptions().
constexpr int keep_work_areas = 1;
constexpr int reuse_work_areas = 2 | 4;
// Keep the ray of an infeasible problem, and skip the checks that exact arithmetic makes up for.
constexpr unsigned for_many_short_calls = 32 | 64 | 128 | 1024 | 4096 | 32768 | 0x200000;

}  // namespace

struct Simplex::Library : ClpSimplex {};

Simplex::Simplex(std::int64_t nonsense) : clp_(std::make_unique<Library>()), nonsense_(nonsense) {
    constexpr int always_perturb = 50;
    clp_->setLogLevel(0);
    clp_->scaling(0);
    clp_->setPerturbation(always_perturb);
    clp_->setSpecialOptions(for_many_short_calls);
    ClpDualRowSteepest pivots(1);
    clp_->setDualRowPivotAlgorithm(pivots);
    clp_->factorization()->setDenseThreshold(0);
}

Simplex::~Simplex() = default;

void Simplex::add_columns(std::span<double const> costs) {
    if (costs.empty()) return;
    std::vector<double> const lower(costs.size(), 0);
    std::vector<double> const upper(costs.size(), 1);
    std::vector<CoinBigIndex> const starts(costs.size() + 1, 0);
    int const no_row = 0;
    clp_->addColumns(static_cast<int>(costs.size()), lower.data(), upper.data(), costs.data(), starts.data(), &no_row,
                     lower.data());
    reshaped_ = true;
}

void Simplex::add_rows(std::span<Row const> rows) {
    if (rows.empty()) return;
    std::vector<CoinBigIndex> starts{0};
    Row all;
    std::vector<double> lower;
    for (Row const& row : rows) {
        all.columns.insert(all.columns.end(), row.columns.begin(), row.columns.end());
        all.weights.insert(all.weights.end(), row.weights.begin(), row.weights.end());
        starts.push_back(static_cast<CoinBigIndex>(all.columns.size()));
        lower.push_back(row.bound);
    }
    std::vector<double> const upper(rows.size(), COIN_DBL_MAX);
    clp_->addRows(static_cast<int>(rows.size()), lower.data(), upper.data(), starts.data(), all.columns.data(),
                  all.weights.data());
    reshaped_ = true;
}

void Simplex::remove_rows(std::span<int const> rows) {
    if (rows.empty()) return;
    clp_->deleteRows(static_cast<int>(rows.size()), rows.data());
    reshaped_ = true;
}

void Simplex::set_bounds(int column, double lower, double upper) {
    if (reshaped_) clp_->setWhatsChanged(0);
    clp_->setColumnBounds(column, lower, upper);
}

Simplex::Outcome Simplex::solve(int iterations, double cutoff) try {
    if (reshaped_) clp_->setWhatsChanged(0);
    clp_->setMaximumIterations(iterations);
    clp_->setDualObjectiveLimit(cutoff);
    clp_->dual(0, keep_work_areas | (std::exchange(reshaped_, false) ? 0 : reuse_work_areas));
    if (nonsense_ > 0 && std::cmp_less(random_() % 100, nonsense_)) return static_cast<Outcome>(random_() % 4);
    if (clp_->isProvenOptimal()) return Outcome::optimal;
    if (clp_->status() != 1) return Outcome::unfinished;
    return clp_->secondaryStatus() == 1 ? Outcome::beyond_cutoff : Outcome::infeasible;
} catch (CoinError const& error) {
    internal_error("the LP solver has failed: " + error.message());
}

int Simplex::iterations() const { return clp_->numberIterations(); }

std::span<double const> Simplex::handed_out(std::vector<double>& numbers) {
    using Limits = std::numeric_limits<double>;
    constexpr std::array nonsense{
        0.0, 1.0, -1.0, 0.5, 0.3, 7.25, 1e-30, 1e18, -1e18, 1e300, Limits::infinity(), Limits::quiet_NaN()};
    for (std::size_t i = 0; nonsense_ > 0 && i < numbers.size(); ++i) {
        if (std::cmp_less(random_() % 100, nonsense_)) numbers[i] = nonsense.at(random_() % nonsense.size());
    }
    return numbers;
}

double Simplex::objective() {
    std::vector one{clp_->objectiveValue()};
    return handed_out(one)[0];
}

std::span<double const> Simplex::values() {
    values_.assign(clp_->primalColumnSolution(), clp_->primalColumnSolution() + clp_->numberColumns());
    return handed_out(values_);
}

std::span<double const> Simplex::multipliers(bool of_infeasibility) {
    double const* const numbers = of_infeasibility ? clp_->internalRay() : clp_->dualRowSolution();
    multipliers_.assign(static_cast<std::size_t>(clp_->numberRows()), 0);
    if (numbers != nullptr && (!of_infeasibility || clp_->status() == 1))
        std::copy_n(numbers, multipliers_.size(), multipliers_.begin());
    return handed_out(multipliers_);
}

bool Simplex::is_slack(int row) const { return clp_->getRowStatus(row) == ClpSimplex::basic; }

std::vector<int> Simplex::basis() const {
    bool const factorised = !reshaped_ && clp_->isProvenOptimal() && clp_->rowArray(0) != nullptr &&
                            clp_->pivotVariable() != nullptr &&
                            clp_->factorization()->numberRows() == clp_->numberRows();
    if (!factorised) return {};
    std::vector<int> columns(clp_->pivotVariable(), clp_->pivotVariable() + clp_->numberRows());
    for (int& column : columns) column = column < clp_->numberColumns() ? column : -1;
    return columns;
}

std::span<double const> Simplex::tableau_multipliers(int place) {
    multipliers_.resize(static_cast<std::size_t>(clp_->numberRows()));
    clp_->getBInvRow(place, multipliers_.data());
    return handed_out(multipliers_);
}

}  // namespace bvasp::core
