// The subsolvers of the linear relaxation. linear_search.hpp has the method.
//
// The relaxation is a specialist. It asks for a small share at first, a large one while its bound is the best and near
// the costs, and hardly any once its root has shown nothing.
#pragma once

#include "optimize/linear_solver.hpp"
#include "optimize/neighbourhood.hpp"
#include "optimize/optimization.hpp"

namespace bvasp::core {

/// What those of one optimisation have in common. It is written in their turns, and read for their promises.
struct LinearOutlook {
    std::atomic<std::size_t> level = 0;
    std::atomic<std::size_t> abandoned = ~std::size_t{0};  // A level on which it is too weak to be worth its memory.
    std::atomic<double> share = 0;                         // Of all work, on that level. It is 0 before the first turn.
    std::atomic<bool> in_tree = false;
    std::atomic<std::int64_t> failures = 0;  // Of its neighbourhoods, in a row.
};

/// Without kinds, it works on the root and then in the whole tree. With them, it searches such neighbourhoods in turn.
std::unique_ptr<Subsolver> make_branch_and_cut(Optimization& optimization, LinearSolver& solver, LinearOutlook& outlook,
                                               std::vector<Neighbourhood::Kind> const& kinds);

}  // namespace bvasp::core
