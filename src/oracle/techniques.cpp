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

// It gets only the lemmas that are cheap enough for CaDiCaL's start, and an easy search does without even those.
void equip_direct(Refiner& refiner, Problem const& problem, UnfoundedSets& unfounded, Tuning const& tuning) {
    for (LemmaSource const& source : lemma_sources()) {
        if (source.delay(problem.structure, tuning) == 0 && !problem.for_proof) refiner.use<LateLemmas>(source);
    }
    if (problem.structure.has_head_cycle()) refiner.use<LazyLoops>(unfounded, nullptr);
}

void equip_sat(Refiner& refiner, Translation& translation, UnfoundedSets& unfounded) {
    Completion const& completion = translation.completion();
    LoopStrategy& loops = translation.encode_loops();
    if (!completion.deferred().empty()) refiner.use<DeferredSums>();
    if (completion.structure().tight()) return;
    refiner.use<LazyLoops>(unfounded, &loops);
    if (completion.tuning().shortcuts > 0 && loops.lazy()) refiner.use<Shortcuts>();
    if (completion.tuning().fixpoints > 0) refiner.use<FixpointTrigger>(loops);
}

std::unique_ptr<Refiner> make_direct_refiner(Context context, Translation& translation, UnfoundedSets& unfounded,
                                             Settings const& settings) {
    auto refiner = std::make_unique<Refiner>(
        context, translation,
        std::make_unique<DirectEngine>(translation.completion(), context.problem, settings, context.stop));
    equip_direct(*refiner, context.problem, unfounded, settings.tuning);
    return refiner;
}

std::unique_ptr<Refiner> make_sat_refiner(Context context, Translation& translation, UnfoundedSets& unfounded) {
    translation.encode_loops();
    auto const late = add_early_lemmas(context, translation);
    auto refiner = std::make_unique<Refiner>(
        context, translation,
        std::make_unique<SatEngine>(translation.theory(), translation.completion().tuning(), context.stop));
    for (LemmaSource const* const source : late) refiner->use<LateLemmas>(*source);
    equip_sat(*refiner, translation, unfounded);
    return refiner;
}

// A back end is to get the plain translation.
std::unique_ptr<Refiner> make_process_refiner(Context context, Translation& translation, UnfoundedSets& unfounded,
                                              SolverCommand const& command) {
    LoopStrategy& loops = translation.encode_loops();
    std::size_t const atoms = context.problem.structure.rules().atom_count() - 1;
    auto refiner = std::make_unique<Refiner>(
        context, translation,
        make_process_engine(command, translation.theory(), atoms, translation.completion().tuning(), context.stop));
    refiner->use<RepeatGuard>();
    if (loops.lazy()) refiner->use<LazyLoops>(unfounded, &loops);
    return refiner;
}

}  // namespace

std::unique_ptr<Refiner> make_refiner(Engines engine, Context context, Translation& translation,
                                      UnfoundedSets& unfounded, Settings const& settings) {
    if (engine == Engines::direct) return make_direct_refiner(context, translation, unfounded, settings);
    return settings.backend ? make_process_refiner(context, translation, unfounded, *settings.backend)
                            : make_sat_refiner(context, translation, unfounded);
}

void take_step(Refiner& refiner, Engines engine, Context context, Translation& translation, UnfoundedSets& unfounded) {
    Tuning const& tuning = translation.completion().tuning();
    if (engine == Engines::direct) {
        dynamic_cast<DirectEngine&>(refiner.engine()).take_step();
        equip_direct(refiner, context.problem, unfounded, tuning);
    } else {
        for (LemmaSource const& source : lemma_sources()) {
            if (source.delay(context.problem.structure, tuning) && !context.problem.for_proof)
                refiner.use<LateLemmas>(source);
        }
        equip_sat(refiner, translation, unfounded);
    }
    refiner.note_step();
}

}  // namespace bvasp::core
