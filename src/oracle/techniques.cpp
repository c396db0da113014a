#include "oracle/techniques.hpp"

#include "engine/direct_engine.hpp"
#include "engine/process_engine.hpp"
#include "engine/sat_engine.hpp"
#include "oracle/deferred_sums.hpp"
#include "oracle/fixpoint_trigger.hpp"
#include "oracle/late_lemmas.hpp"
#include "oracle/lazy_loops.hpp"
#include "oracle/repeat_guard.hpp"
#include "oracle/shortcuts.hpp"

namespace bvasp::core {
namespace {

std::unique_ptr<Refiner> make_direct_refiner(Context context, Translation& translation, std::uint32_t seed) {
    auto refiner = std::make_unique<Refiner>(
        context, translation, std::make_unique<DirectEngine>(translation.completion(), seed, context.stop));
    // It gets only the lemmas that are cheap enough for CaDiCaL's start, and an easy search does without even those.
    Structure const& structure = context.problem.structure;
    Tuning const& tuning = translation.completion().tuning();
    auto const by_size = static_cast<std::int64_t>(structure.rules().literal_count()) /
                         std::max<std::int64_t>(1, tuning.exclusion_literals);
    for (LemmaSource const& source : lemma_sources()) {
        if (source.delay(structure, tuning) == 0)
            refiner->use<LateLemmas>(source, tuning.direct_lemmas == 0 ? 0 : tuning.direct_lemmas + by_size);
    }
    if (structure.has_head_cycle()) refiner->use<LazyLoops>(nullptr);
    return refiner;
}

std::unique_ptr<Refiner> make_sat_refiner(Context context, Translation& translation) {
    Tuning const& tuning = translation.completion().tuning();
    LoopStrategy& loops = translation.encode_loops();
    auto const late = add_early_lemmas(context, translation);
    auto refiner = std::make_unique<Refiner>(context, translation,
                                             std::make_unique<SatEngine>(translation.theory(), tuning, context.stop));
    for (auto const& [source, delay] : late) refiner->use<LateLemmas>(*source, delay);
    if (!translation.completion().deferred().empty()) refiner->use<DeferredSums>();
    if (context.problem.structure.tight()) return refiner;
    refiner->use<LazyLoops>(&loops);
    if (tuning.shortcuts > 0 && loops.lazy()) refiner->use<Shortcuts>();
    if (tuning.fixpoints > 0) refiner->use<FixpointTrigger>(loops);
    return refiner;
}

// A back end is to get the plain translation.
std::unique_ptr<Refiner> make_process_refiner(Context context, Translation& translation, SolverCommand const& command) {
    LoopStrategy& loops = translation.encode_loops();
    std::size_t const atoms = context.problem.structure.rules().atom_count() - 1;
    auto refiner = std::make_unique<Refiner>(
        context, translation,
        make_process_engine(command, translation.theory(), atoms, translation.completion().tuning(), context.stop));
    refiner->use<RepeatGuard>();
    if (loops.lazy()) refiner->use<LazyLoops>(&loops);
    return refiner;
}

}  // namespace

std::unique_ptr<Refiner> make_refiner(Engines engine, Context context, Translation& translation,
                                      Settings const& settings) {
    if (engine == Engines::direct)
        return make_direct_refiner(context, translation, settings.shuffled ? settings.seed : 0);
    return settings.backend ? make_process_refiner(context, translation, *settings.backend)
                            : make_sat_refiner(context, translation);
}

}  // namespace bvasp::core
