// Which engine goes with which techniques.
#pragma once

#include "oracle/refiner.hpp"

namespace bvasp::core {

/// A back end takes the place of Engines::sat.
std::unique_ptr<Refiner> make_refiner(Engines engine, Context context, Translation& translation,
                                      Settings const& settings);
/// After the program has grown: gives the engine the step, and the techniques that it calls for.
void take_step(Refiner& refiner, Engines engine, Context context, Translation& translation);

}  // namespace bvasp::core
