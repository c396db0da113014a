// The subsolvers that look for better answer sets near the best one: large neighbourhood search (Shaw, 1998).
#pragma once

#include "optimize/neighbourhood.hpp"
#include "optimize/optimization.hpp"

namespace bvasp::core {

/// On the open level.
std::unique_ptr<Subsolver> make_neighbourhood_search(Optimization& optimization, Neighbourhood::Kind kind);
/// The optimum of a level may never be proved, and the levels below would stay as chance has left them. So this one
/// serves those in turn, with each kind of neighbourhood, and keeps the higher levels from getting worse.
std::unique_ptr<Subsolver> make_lower_level_search(Optimization& optimization);

}  // namespace bvasp::core
