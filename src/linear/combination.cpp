#include "linear/combination.hpp"

#include <cmath>

namespace bvasp::core {

void Combination::combine(Relaxation const& relaxation, std::span<double const> given, double factor, bool any_sign,
                          Weight limit) {
    constexpr double room = 0x1p100;        // For the magnitudes of all terms together.
    constexpr double least_scale = 720720;  // Many small denominators divide it.
    constexpr int most_doublings = 24;
    constexpr double negligible = 1e-11;
    weights.resize(relaxation.variables());
    multipliers.clear();
    constant = 0;
    double size = 1 + std::abs(static_cast<double>(limit)) + std::abs(static_cast<double>(relaxation.fixed_cost()));
    for (Var const var : relaxation.columns()) {
        weights[var] = 0;
        size += std::abs(static_cast<double>(relaxation.cost(var)));
    }
    std::vector<std::pair<std::size_t, double>> used;
    double finest = 1;
    for (std::size_t place = 0; place < std::min(given.size(), relaxation.row_count()); ++place) {
        double const multiplier = given[place] * factor;
        if (!std::isfinite(multiplier) || std::abs(given[place]) < negligible || (multiplier < 0 && !any_sign))
            continue;
        used.emplace_back(place, multiplier * relaxation.row_scale(place));
        LinearRow const& row = relaxation.row(place);
        size += std::abs(multiplier) * static_cast<double>(row.terms.size()) +
                std::abs(used.back().second) * static_cast<double>(row.bound);
        finest = std::min(finest, relaxation.row_scale(place));
    }
    // Rounding a multiplier to a whole number at most doubles it, or makes it 0.
    double const fits = room / size / least_scale;
    scale = 0;
    if (!(fits >= 1)) return;
    double const chosen = std::ldexp(least_scale, std::min(std::ilogb(fits), most_doublings - std::ilogb(finest)));
    scale = static_cast<Wide>(chosen);
    for (auto const& [place, multiplier] : used) {
        auto const whole = static_cast<Wide>(std::round(multiplier * chosen));
        if (whole == 0) continue;
        multipliers.emplace_back(place, whole);
        LinearRow const& row = relaxation.row(place);
        constant += whole * row.bound;
        for (auto const [lit, weight] : row.terms) {
            weights[lit.id()] += lit.negated() ? -whole * weight : whole * weight;
            if (lit.negated()) constant -= whole * weight;
        }
        relaxation.trail().ticks += 2 * std::ssize(row.terms);
    }
    relaxation.trail().ticks += 3 * std::ssize(relaxation.columns());
}

}  // namespace bvasp::core
