#include "oracle/techniques.hpp"

#include "engine/direct_engine.hpp"
#include "engine/process_engine.hpp"
#include "engine/sat_engine.hpp"
#include "oracle/deferred_sums.hpp"
#include "oracle/held_instances.hpp"
#include "oracle/late_lemmas.hpp"
#include "oracle/lazy_loops.hpp"
#include "oracle/repeat_guard.hpp"

namespace bvasp::core {
namespace {

// It asks only for the lemmas that are cheap enough for CaDiCaL's start, and an easy search does without even those.
void equip_direct(Refiner& refiner) {
    Site const& site = refiner.site();
    for (LemmaSource const& source : lemma_sources()) {
        if (source.delay(site.structure(), site.tuning()) == 0 && !site.context.problem.for_proof)
            refiner.use<LateLemmas>(source);
    }
    if (site.structure().has_head_cycle()) refiner.use<LazyLoops>(nullptr);
}

void equip_sat(Refiner& refiner) {
    Translation& translation = refiner.site().translation;
    LoopStrategy& loops = translation.encode_loops();
    if (!translation.completion().deferred().empty()) refiner.use<DeferredSums>();
    if (!refiner.site().context.problem.held.empty()) refiner.use<HeldInstances>();
    if (!refiner.site().structure().tight()) refiner.use<LazyLoops>(&loops);
}

}  // namespace

std::unique_ptr<Refiner> make_refiner(Context context, Translation& translation, Settings const& settings) {
    auto const with = [&](std::unique_ptr<Engine> engine) {
        return std::make_unique<Refiner>(context, translation, settings, std::move(engine));
    };
    if (settings.engines == Engines::direct) {
        auto refiner =
            with(std::make_unique<DirectEngine>(translation.completion(), context.problem, settings, context.stop));
        equip_direct(*refiner);
        return refiner;
    }
    LoopStrategy& loops = translation.encode_loops();
    translation.encode_resources();
    if (settings.backend) {  // It is to get the plain translation.
        std::size_t const atoms = context.problem.structure.rules().atom_count() - 1;
        auto refiner =
            with(make_process_engine(*settings.backend, translation.theory(), atoms, settings.tuning, context.stop));
        refiner->use<RepeatGuard>();
        if (loops.lazy()) refiner->use<LazyLoops>(&loops);
        return refiner;
    }
    auto const late = add_early_lemmas(context, translation);
    auto refiner = with(std::make_unique<SatEngine>(translation.theory(), settings.tuning, context.stop));
    for (LemmaSource const* const source : late) refiner->use<LateLemmas>(*source);
    equip_sat(*refiner);
    return refiner;
}

void take_step(Refiner& refiner) {
    Site const& site = refiner.site();
    if (site.settings.engines == Engines::direct) {
        dynamic_cast<DirectEngine&>(refiner.engine()).take_step();
        equip_direct(refiner);
    } else {
        for (LemmaSource const& source : lemma_sources()) {
            if (source.delay(site.structure(), site.tuning()) && !site.context.problem.for_proof)
                refiner.use<LateLemmas>(source);
        }
        site.translation.encode_resources();
        equip_sat(refiner);
    }
    refiner.note_step();
}

}  // namespace bvasp::core
