#include "linear/rounding_cuts.hpp"

#include <algorithm>
#include <cmath>

#include "base/division.hpp"
#include "linear/combination.hpp"

namespace bvasp::core {
namespace {

constexpr Wide resolution = 720;  // A cut's weights are multiples of one part in this many of the divisor.
constexpr double least_fraction = 0.02;
constexpr Wide heaviest_weight = 1'000'000;

/// A whole number that is not negative: a literal, or the slack of a row.
struct Part {
    Wide weight;
    double value;
    Lit lit;
    std::optional<std::size_t> row{};
};

/// The parts add up to at most the bound.
struct Knapsack {
    std::vector<Part> parts;
    Wide bound = 0;

    void complement(Part& part) {
        bound -= part.weight;
        part = {-part.weight, 1 - part.value, !part.lit};
    }
};

struct Rounding {
    Rounding(Wide bound, Wide by) : divisor(by), rest(bound - floor_divide(bound, by) * by) {}

    [[nodiscard]] bool is_useful() const {
        double const fraction = static_cast<double>(rest) / static_cast<double>(divisor);
        return fraction > least_fraction && fraction < 1 - least_fraction;
    }
    Wide operator()(Wide weight) const {
        Wide const whole = floor_divide<Wide>(weight, divisor);
        return resolution * whole + resolution * std::max<Wide>(0, weight - whole * divisor - rest) / (divisor - rest);
    }

    Wide divisor;
    Wide rest;
};

struct Cut {
    double efficacy = 0;
    LinearRow row;
};

// Dividing a row with positive weights and rounding everything up keeps it valid.
std::optional<Cut> as_cut(Relaxation const& lp, std::vector<std::pair<Lit, Wide>> terms, Wide most) {
    std::ranges::sort(terms, {}, [](auto const& term) { return term.first.id(); });
    std::vector<std::pair<Lit, Wide>> merged;
    for (auto const& [lit, weight] : terms) {
        if (merged.empty() || merged.back().first.id() != lit.id()) merged.emplace_back(Lit(lit.id()), 0);
        merged.back().second += lit.negated() ? -weight : weight;
        most -= lit.negated() ? weight : 0;
    }
    Wide bound = -most;
    for (auto& [lit, weight] : merged) {
        bool const settled = lp.is_settled(lit);
        bound += (settled ? lp.trail().is_true(lit) : weight > 0) ? weight : 0;
        lit = lit ^ (weight > 0);
        weight = settled ? 0 : magnitude(weight);
    }
    if (bound <= 0) return std::nullopt;
    Wide heaviest = 1;
    for (auto& term : merged) heaviest = std::max(heaviest, term.second = std::min(term.second, bound));
    Wide const divisor = (heaviest - 1) / heaviest_weight + 1;
    if (bound / divisor > heaviest_weight * static_cast<Wide>(merged.size())) return std::nullopt;
    Cut cut{0, {{}, static_cast<Weight>((bound - 1) / divisor + 1)}};
    double norm = 1;
    for (auto const& [lit, weight] : merged) {
        if (weight == 0) continue;
        cut.row.terms.push_back({lit, static_cast<Weight>((weight - 1) / divisor + 1)});
        norm += std::pow(static_cast<double>(cut.row.terms.back().weight), 2);
    }
    cut.efficacy = (static_cast<double>(cut.row.bound) - lp.activity(cut.row)) / std::sqrt(norm);
    return cut.efficacy > 0 ? std::optional(std::move(cut)) : std::nullopt;
}

std::optional<Cut> rounded(Relaxation const& lp, Knapsack const& knapsack, Wide divisor) {
    constexpr Wide largest_factor = Wide{1} << 40U;  // So that a product with a row's weight fits.
    Rounding const round(knapsack.bound, divisor);
    if (!round.is_useful()) return std::nullopt;
    Wide most = round(knapsack.bound);
    double excess = -static_cast<double>(most);
    for (Part const& part : knapsack.parts)
        excess += part.value > 0 ? static_cast<double>(round(part.weight)) * part.value : 0;
    lp.trail().ticks += 4 * std::ssize(knapsack.parts);
    if (!(excess > 1)) return std::nullopt;
    std::vector<std::pair<Lit, Wide>> terms;
    for (Part const& part : knapsack.parts) {
        Wide const weight = round(part.weight);
        if (weight == 0) continue;
        if (!part.row) {
            terms.emplace_back(part.lit, weight);
            continue;
        }
        if (magnitude(weight) > largest_factor) return std::nullopt;
        for (auto const term : lp.row(*part.row).terms) terms.emplace_back(term.item, weight * term.weight);
        most += weight * lp.row(*part.row).bound;
    }
    lp.trail().ticks += 30 * std::ssize(terms);
    return as_cut(lp, std::move(terms), most);
}

void keep_better(std::optional<Cut>& best, std::optional<Cut> other) {
    if (other && (!best || other->efficacy > best->efficacy)) best = std::move(other);
}

std::optional<Cut> cut_of_row(Relaxation const& lp, LinearRow const& row) {
    std::optional<Cut> best;
    for (double const threshold : {0.5, 1e-3, 0.999}) {
        Knapsack knapsack{{}, -Wide{row.bound}};
        std::vector<Wide> divisors;
        for (auto const [lit, weight] : row.terms) {
            if (lp.is_settled(lit)) {
                knapsack.bound += lp.trail().is_true(lit) ? weight : 0;
                continue;
            }
            Part& part = knapsack.parts.emplace_back(Part{-Wide{weight}, lp.value(lit), lit});
            if (1 - part.value < threshold) knapsack.complement(part);
            if (lp.is_fractional(lit) && std::ssize(divisors) < lp.tuning().lp_divisors &&
                std::ranges::count(divisors, weight) == 0)
                divisors.push_back(weight);
        }
        for (Wide const divisor : divisors) {
            for (int const share : {1, 2, 4})
                keep_better(best, rounded(lp, knapsack, std::max<Wide>(1, divisor / share)));
        }
    }
    return best;
}

std::optional<Cut> cut_of_tableau(Relaxation& lp, Combination& sum, int place) {
    sum.combine(lp, lp.simplex().tableau_multipliers(place), 1, true);
    if (sum.scale == 0) return std::nullopt;
    std::optional<Cut> best;
    for (int const sign : {1, -1}) {
        Knapsack knapsack{{}, sign * sum.constant};
        for (Var const var : lp.columns()) {
            Lit const lit(var);
            Part part{sign * sum.weights[var], lp.value(lit), lit};
            if (part.weight == 0) continue;
            if (lp.is_settled(lit) ? lp.trail().is_true(lit) : part.value > 0.5) knapsack.complement(part);
            // What rounding has left just short of a whole number is raised, at that price in the bound.
            Wide const lack = ceiling_divide<Wide>(part.weight, sum.scale) * sum.scale - part.weight;
            if (lp.is_settled(lit)) continue;
            if (lack < sum.scale / heaviest_weight) {
                part.weight += lack;
                knapsack.bound += lack;
            }
            knapsack.parts.push_back(part);
        }
        for (auto const& [row, multiplier] : sum.multipliers)
            knapsack.parts.push_back(
                {-sign * multiplier, lp.activity(lp.row(row)) - static_cast<double>(lp.row(row).bound), {}, row});
        keep_better(best, rounded(lp, knapsack, sum.scale));
    }
    for (std::size_t i = 0; best && i < sum.multipliers.size(); ++i)
        lp.append_premises(sum.multipliers[i].first, best->row.premises);
    return best;
}

std::size_t add_best(Relaxation& lp, std::vector<Cut> cuts, std::size_t count, bool lasting) {
    std::ranges::stable_sort(cuts, std::greater(), &Cut::efficacy);
    std::size_t added = 0;
    for (std::size_t i = 0; i < cuts.size() && added < count; ++i)
        added += lp.add_cut(std::move(cuts[i].row), lasting) ? 1 : 0;
    return added;
}

}  // namespace

std::size_t add_rounding_cuts(Relaxation& relaxation) {
    std::vector<Cut> of_rows;
    for (std::size_t place = 0; place < relaxation.row_count(); ++place) {
        if (!relaxation.is_original(place) || relaxation.row_scale(place) == 1) continue;
        auto cut = cut_of_row(relaxation, relaxation.row(place));
        if (!cut) continue;
        relaxation.append_premises(place, cut->row.premises);
        of_rows.push_back(std::move(*cut));
    }
    // Dense rows slow down each step of the simplex.
    std::int64_t room = relaxation.tuning().lp_dense_terms + 3 * std::ssize(relaxation.columns());
    for (std::size_t place = 0; place < relaxation.row_count(); ++place) {
        if (!relaxation.is_original(place) && relaxation.row_scale(place) < 1e-2)
            room -= std::ssize(relaxation.row(place).terms);
    }
    std::vector<int> const basis =
        relaxation.row_count() > 0 && room > 0 ? relaxation.simplex().basis() : std::vector<int>();
    std::vector<std::pair<double, int>> places;
    for (std::size_t place = 0; place < basis.size(); ++place) {
        if (basis[place] < 0) continue;
        double const distance =
            std::abs(relaxation.value(Lit(relaxation.columns()[static_cast<std::size_t>(basis[place])])) - 0.5);
        if (distance < 0.5 - least_fraction) places.emplace_back(distance, place);
    }
    std::ranges::sort(places);
    places.resize(std::min(places.size(), static_cast<std::size_t>(relaxation.tuning().lp_tableau_rows)));
    std::vector<Cut> of_tableau;
    Combination sum;
    for (auto const& [distance, place] : places) {
        auto cut = cut_of_tableau(relaxation, sum, place);
        if (cut &&
            std::ssize(cut->row.terms) <= relaxation.tuning().lp_cut_size + std::ssize(relaxation.columns()) / 10)
            of_tableau.push_back(std::move(*cut));
    }
    auto const kept_of_a_kind = static_cast<std::size_t>(relaxation.tuning().lp_kept_cuts);
    return add_best(relaxation, std::move(of_rows), 5 * kept_of_a_kind, true) +
           add_best(relaxation, std::move(of_tableau), kept_of_a_kind / 2, false);
}

}  // namespace bvasp::core
