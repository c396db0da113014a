// Which engine goes with which techniques.
#pragma once

#include "oracle/refiner.hpp"

namespace bvasp::core {

/// With the engine that the settings name. They must outlive it.
std::unique_ptr<Refiner> make_refiner(Context context, Translation& translation, Settings const& settings);
/// After the program has grown: gives the engine the step, and the techniques that it calls for.
void take_step(Refiner& refiner);

}  // namespace bvasp::core
