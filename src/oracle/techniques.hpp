// Which engine goes with which techniques.
#pragma once

#include "oracle/refiner.hpp"

namespace bvasp::core {

std::unique_ptr<Refiner> make_sat_refiner(Context context, Translation& translation);
std::unique_ptr<Refiner> make_process_refiner(Context context, Translation& translation, SolverCommand const& command);

}  // namespace bvasp::core
