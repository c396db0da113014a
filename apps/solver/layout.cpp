#include "solver/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace bvasp::app {

std::string_view Summary::verdict() const {
    if (result.verdict == Verdict::satisfiable) return result.optimum ? "OPTIMUM FOUND" : "SATISFIABLE";
    return result.verdict == Verdict::unsatisfiable ? "UNSATISFIABLE" : "UNKNOWN";
}

std::string Summary::number_of_models() const {
    return counting && !result.count.empty() ? result.count : std::to_string(models);
}

bool Summary::has_more_models() const { return !(counting ? result.count_is_exact : result.exhausted); }

Costs Summary::open_lower() const { return optimizing && !result.optimum && !costs.empty() ? progress.lower : Costs{}; }

std::string describe_gap(Costs const& lower, Costs const& upper) {
    auto const [low, high] = std::ranges::mismatch(lower, upper);
    if (low == lower.end() || high == upper.end()) return "";
    if (*low < 0 && *high >= 0) return fmt::format("{} (absolute)", *high - *low);
    auto const size = static_cast<double>(std::max(std::abs(*low), std::abs(*high)));
    return fmt::format("{:.3g}%", 100 * static_cast<double>(*high - *low) / size);
}

std::string describe_bounds(Costs const& lower, Costs const& upper) {
    std::string text;
    for (std::size_t level = 0; level < upper.size(); ++level) {
        text += level > 0 ? " " : "";
        if (level < lower.size() && lower[level] == upper[level]) {
            text += std::to_string(upper[level]);
        } else {
            text += fmt::format("[{};{}]", level < lower.size() ? std::to_string(lower[level]) : "-inf", upper[level]);
        }
    }
    return text;
}

}  // namespace bvasp::app
