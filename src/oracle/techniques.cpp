#include "oracle/techniques.hpp"

#include "engine/process_engine.hpp"
#include "engine/sat_engine.hpp"
#include "oracle/deferred_sums.hpp"
#include "oracle/fixpoint_trigger.hpp"
#include "oracle/late_lemmas.hpp"
#include "oracle/lazy_loops.hpp"
#include "oracle/repeat_guard.hpp"
#include "oracle/shortcuts.hpp"

namespace bvasp::core {

std::unique_ptr<Refiner> make_sat_refiner(Context context, Translation& translation) {
    Tuning const& tuning = translation.completion().tuning();
    LoopStrategy& loops = translation.encode_loops();
    auto const late = add_early_lemmas(context, translation);
    auto refiner = std::make_unique<Refiner>(context, translation,
                                             std::make_unique<SatEngine>(translation.theory(), tuning, context.stop));
    for (LateLemmas::Batch const& batch : late) refiner->use<LateLemmas>(batch);
    if (!translation.completion().deferred().empty()) refiner->use<DeferredSums>();
    if (context.problem.structure.tight()) return refiner;
    refiner->use<LazyLoops>(loops);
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
    if (loops.lazy()) refiner->use<LazyLoops>(loops);
    return refiner;
}

}  // namespace bvasp::core
