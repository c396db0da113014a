// From &distinct, &disjoint and &cumulative to rules, differences and resources.
#pragma once

#include "integers/step_writer.hpp"

namespace bvasp::core {

void lower_tasks(StepWriter& out, IntegerStatement const& one);

}  // namespace bvasp::core
