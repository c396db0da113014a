#include "search/portfolio.hpp"

#include <array>

namespace bvasp::core {
namespace {

constexpr std::array<std::string_view, 4> deciders{
    "",
    "sat.stabilizeonly=1,sat.reverse=1,polarity=0",
    "sat.stabilize=0,degree_product=0,triangles_per_arc=0",
    "sat.phase=1,triangles_per_arc=100",
};

constexpr std::array<std::string_view, 2> optimizers{
    "role=0,sat.inprocessing=0,sat.reverse=1,sat.stabilizeonly=1,sat.rephase=0",
 "role=1,sat.inprocessing=0,sat.reverse=1",
};

}  // namespace

Settings worker_settings(SolverOptions const& options, Problem const& /*problem*/, std::size_t number,
                         bool optimizing) {
    constexpr std::uint32_t seeds = 2'000'000'000;
    Settings settings{options.loops, options.strong, {}, {}, options.seed + static_cast<std::uint32_t>(number)};
    if (!options.backend.empty()) settings.backend = SolverCommand::parse(options.backend, options.difference_logic);
    std::size_t variant = number;
    if (optimizing) {
        settings.tuning.apply(optimizers.at(number % optimizers.size()));
        variant /= optimizers.size();
    }
    settings.tuning.apply(deciders.at(variant % deciders.size()));
    if (options.seed != 0 || variant >= deciders.size()) {
        settings.tuning.apply("sat.shuffle=1,sat.shufflerandom=1");
        settings.tuning.sat.emplace_back("seed", static_cast<int>(settings.seed % seeds));
    }
    settings.tuning.apply(options.tuning);
    return settings;
}

}  // namespace bvasp::core
