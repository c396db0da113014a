#include "portfolio/presets.hpp"

#include <array>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

// Variables are numbered in the order of their definitions, so "reverse" starts with the choices, the earliest first.
constexpr std::string_view for_models = "sat.reverse=1,sat.stabilizeonly=1,sat.elimreleff=10,sat.subsumereleff=60";
constexpr std::string_view for_refutations = "";
constexpr std::string_view full_gates = "sat.reverse=1,sat.chrono=0,polarity=0,inline_gates=0";
constexpr std::string_view fewer_arcs = "sat.phase=1,factor=0,degree_product=0,triangles_per_arc=0";
constexpr std::string_view for_the_second = "opening=1000,blasting_delay=1,direct_share=50,late_share=50,colouring=0";

// Inprocessing does not pay over many short calls: what it eliminates is soon assumed, and must be restored.
// Without it CaDiCaL has less of a lead, so the direct engine starts with a larger share.
constexpr std::array<std::string_view, 2> optimizers{
    "cores=1,direct_share=80,late_share=35,reduce=5000,sat.inprocessing=0,sat.reverse=1,sat.stabilizeonly=1,"
    "sat.rephase=0",
    "cores=0,direct_share=90,late_share=60,reduce=5000,sat.inprocessing=0,sat.reverse=1",
};

constexpr std::string_view for_consequences =
    "direct_share=40,late_share=40,sat.inprocessing=0,sat.reverse=1,sat.stabilizeonly=0";

// A small, tight program that is hard is usually combinatorial, and wants CaDiCaL's quick restarts. In any other,
// each restart is expensive.
std::array<std::string_view, 4> deciders(Structure const& structure, Tuning const& tuning) {
    if (structure.tight() && std::cmp_less(structure.rules().literal_count(), tuning.small_program)) {
        return {for_refutations, for_models, full_gates, fewer_arcs};
    }
    return {for_models, full_gates, for_refutations, fewer_arcs};
}

}  // namespace

Settings user_settings(SolverOptions const& options) {
    Settings settings{options.loops, options.strong, {}, {}, options.seed};
    if (!options.backend.empty()) settings.backend = SolverCommand::parse(options.backend, options.difference_logic);
    settings.tuning.apply(options.tuning);
    bool const translated = settings.backend || options.loops != Loops::automatic;
    if (translated && options.engines == Engines::direct)
        refuse("the direct engine has its own propagator for loops, and goes with neither --loops nor --backend");
    settings.engines = translated ? Engines::sat : options.engines;
    if (!(options.random_decisions >= 0 && options.random_decisions <= 1))
        refuse("the share of random decisions must be 0 to 1");
    settings.sign = options.sign;
    settings.random_decisions = options.random_decisions;
    return settings;
}

Settings worker_settings(SolverOptions const& options, Problem const& problem, std::size_t number, Purpose purpose,
                         bool alone) {
    constexpr double most_integer_clauses = 5e6;
    constexpr std::uint32_t seeds = 2'000'000'000;
    Settings settings = user_settings(options);
    settings.seed += static_cast<std::uint32_t>(number);
    if (problem.for_proof) settings.engines = Engines::sat;
    if (problem.clients != nullptr) settings.engines = Engines::direct;
    if (settings.engines == Engines::automatic && problem.integers.weight_in_clauses() > most_integer_clauses)
        settings.engines = Engines::direct;
    bool const optimizing = purpose == Purpose::optimum;
    // In a decision problem, the first worker searches as it would alone, so that a further thread loses nothing. The
    // second takes turns too, but otherwise. Any other finds with one engine, and one in four with the direct one.
    bool const second = !alone && !optimizing && number == 1;
    if (second) settings.tuning.apply(for_the_second);
    if (!alone && (optimizing || number > 1) && settings.engines == Engines::automatic)
        settings.finder = number % (optimizing ? 2 : 4) == 1 ? Engines::direct : Engines::sat;
    auto const variants = deciders(problem.structure, settings.tuning);
    std::size_t const kinds = optimizing ? optimizers.size() : variants.size();
    if (!optimizing || number >= kinds)
        settings.tuning.apply(variants.at((optimizing ? number / kinds : number) % variants.size()));
    if (optimizing) settings.tuning.apply(optimizers.at(number % kinds));
    if (purpose == Purpose::consequences) settings.tuning.apply(for_consequences);
    if (number >= 2) settings.tuning.symmetry = 0;
    settings.shuffled = options.seed != 0 || number >= kinds || second ||
                        (number > 0 && !optimizing && settings.engines == Engines::direct);
    if (settings.shuffled) {
        settings.tuning.apply("sat.shuffle=1,sat.shufflerandom=1");
        settings.tuning.sat.emplace_back("seed", static_cast<int>(settings.seed % seeds));
    }
    settings.tuning.apply(options.tuning);
    return settings;
}

}  // namespace bvasp::core
