// Which engine goes with which techniques.
#pragma once

#include "oracle/refiner.hpp"
#include "oracle/unfounded.hpp"

namespace bvasp::core {

/// A back end takes the place of Engines::sat.
std::unique_ptr<Refiner> make_refiner(Engines engine, Context context, Translation& translation,
                                      UnfoundedSets& unfounded, Settings const& settings);
/// After the program has grown: gives the engine the step, and the techniques that it calls for.
void take_step(Refiner& refiner, Engines engine, Context context, Translation& translation, UnfoundedSets& unfounded);

}  // namespace bvasp::core
