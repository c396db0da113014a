// Ranking constraints, the paper's R(P): an atom on a loop needs a rule whose premises all rank below it.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// The component must have no head cycle. With `strong.local`, each answer set has exactly one ranking.
void add_ranking(Completion& completion, Component component, Strong strong);

}  // namespace bvasp::core
