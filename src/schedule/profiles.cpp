#include "schedule/profiles.hpp"

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

// CaDiCaL, for one answer set. Variables are numbered in the order of their definitions, so "reverse" starts with the
// choices, the earliest first.
constexpr std::string_view for_models = "sat.reverse=1,sat.stabilizeonly=1,sat.elimreleff=10,sat.subsumereleff=60";
constexpr std::string_view for_refutations;
constexpr std::string_view full_gates = "sat.reverse=1,sat.chrono=0,polarity=0,inline_gates=0";
// Each call resets CaDiCaL's schedule of phases and restarts, so its turns are long.
constexpr std::string_view turns_alone = "shortest_turn=8000,turn_growth=100,longest_turn=2000000000";
constexpr std::string_view turns_in_company = "shortest_turn=3000,turn_growth=25";

// Inprocessing does not pay over many short calls: what it eliminates is soon assumed, and must be restored.
// Without it CaDiCaL has less of a lead, so the direct engine has a larger share.
constexpr std::string_view for_cores =
    "direct_share=80,late_share=35,reduce=5000,sat.inprocessing=0,sat.reverse=1,sat.stabilizeonly=1,sat.rephase=0";
// Totalizers shorten proofs, and only slow the search for answer sets down.
constexpr std::string_view for_improving =
    "direct_share=90,late_share=60,reduce=5000,decompose=0,sat.inprocessing=0,sat.reverse=1";
constexpr std::string_view for_consequences =
    "direct_share=40,late_share=40,sat.inprocessing=0,sat.reverse=1,sat.stabilizeonly=0";

// The direct engine's second profile keeps to restarts by glue, with saved signs.
constexpr std::string_view quick_restarts = "first_mode=1,mode_conflicts=0";

// Selections have weak rows, and a restart loses a tree that was expensive.
constexpr std::string_view for_the_relaxation =
    "factor=0,mode_conflicts=0,restart=100000,reduce=5000,save_phases=0,share=0,decompose=0";

// On one thread, the engines take turns with the same search, and hand over only their shortest clauses.
constexpr std::string_view alone_in_all = "share=2";
// Several threads trade clauses often. The direct engines make better use of those than CaDiCaL, which can take in
// only a few, so they have a larger share.
constexpr std::string_view in_company = "direct_share=50,late_share=50,handover=6";
constexpr std::string_view optimizing_in_company = "direct_share=85,late_share=85,sums_share=85";
constexpr std::string_view direct_in_company = "longest_turn=400";
// A thread that has nothing else to do may as well blast.
constexpr std::string_view early_blasting = "opening=300,blasting_delay=1";

// A small, tight program that is hard is usually combinatorial, and wants CaDiCaL's quick restarts. In any other,
// each restart is expensive.
std::string_view for_answer_sets(Profile profile, Problem const& problem, Tuning const& tuning) {
    bool const combinatorial = problem.structure.tight() && problem.literals() < tuning.small_program;
    switch (profile) {
        case Profile::second_direct: return quick_restarts;
        case Profile::cadical: return combinatorial ? for_refutations : for_models;
        case Profile::second_cadical: return combinatorial ? for_models : full_gates;
        case Profile::third_cadical: return combinatorial ? full_gates : for_refutations;
        default: return {};
    }
}

Engines allowed_engines(Settings const& settings, Problem const& problem) {
    if (problem.user_propagators != nullptr) return Engines::direct;
    if (problem.for_proof) return Engines::sat;
    bool const too_many_clauses =
        problem.integers.weight_in_clauses() > static_cast<double>(settings.tuning.integer_clauses);
    return settings.engines == Engines::automatic && too_many_clauses ? Engines::direct : settings.engines;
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

Settings profile_settings(SolverOptions const& options, Problem const& problem, Profile profile, Purpose purpose,
                          bool alone) {
    Settings settings = user_settings(options);
    settings.engines = profile == Profile::none ? allowed_engines(settings, problem) : engine_of(profile);
    settings.linear = profile == Profile::relaxation;
    Tuning& tuning = settings.tuning;
    bool const is_cadical = engine_of(profile) == Engines::sat;
    tuning.apply(alone ? alone_in_all : in_company);
    if (!alone && !is_cadical && !settings.linear) tuning.apply(direct_in_company);
    // CaDiCaL follows neither heuristics nor random signs, so it must not answer an easy program first.
    if (!alone && !problem.guided && !settings.samples()) tuning.apply(early_blasting);
    if (settings.linear) {
        tuning.apply(for_the_relaxation);
    } else if (purpose == Purpose::optimum) {
        tuning.apply(profile == Profile::direct || profile == Profile::cadical ? for_cores : for_improving);
        if (!alone) tuning.apply(optimizing_in_company);
    } else {
        tuning.apply(for_answer_sets(profile, problem, tuning));
        if (is_cadical) tuning.apply(alone ? turns_alone : turns_in_company);
        if (purpose == Purpose::consequences) tuning.apply(for_consequences);
    }
    if (problem.user_propagators != nullptr) tuning.share = 0;  // There is no other engine.
    tuning.apply(options.tuning);
    return settings;
}

// The options go first, so that the user's own win.
void shuffle(Settings& settings, std::uint32_t seed) {
    constexpr std::uint32_t seeds_of_cadical = 2'000'000'000;
    settings.seed = seed;
    settings.shuffled = true;
    auto& options = settings.tuning.sat;
    options.insert(options.begin(),
                   {{"shuffle", 1}, {"shufflerandom", 1}, {"seed", static_cast<int>(seed % seeds_of_cadical)}});
}

}  // namespace bvasp::core
