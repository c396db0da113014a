#include "solver/layout.hpp"

#include <fmt/core.h>

namespace bvasp::app {

std::string_view Summary::verdict() const {
    if (result.verdict == Verdict::satisfiable) return result.optimum ? "OPTIMUM FOUND" : "SATISFIABLE";
    return result.verdict == Verdict::unsatisfiable ? "UNSATISFIABLE" : "UNKNOWN";
}

Costs Summary::open_lower() const { return optimizing && !result.optimum && !costs.empty() ? progress.lower : Costs{}; }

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
