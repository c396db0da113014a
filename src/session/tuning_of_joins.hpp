// Whether a solver may get a program whose joins have been rewritten.
#pragma once

#include "schedule/profiles.hpp"

namespace bvasp::core {

/// Nothing for a back end, which is to get the program as it is written, for a default heuristic, which would count
/// the helper atoms, and for supported models, in which an atom could support itself through one.
inline std::optional<Tuning> tuning_of_joins(SolverOptions const& options) {
    if (!options.backend.empty() || !options.default_heuristic.empty() || options.supported_models) return std::nullopt;
    return user_settings(options).tuning;
}

}  // namespace bvasp::core
