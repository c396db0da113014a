// Loops by unrolling: the least fixpoint of a component's rules, as gates that apply them again and again.
//
// As with paths, unit propagation then finds every unfounded set. It is larger, but follows all premises of a rule.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

/// About how many gates add_stages() makes.
std::int64_t size_of_stages(Structure const& structure, Component component);
/// Leaves no unfounded set in the component, which must have no head cycle.
void add_stages(Completion& completion, Component component);

}  // namespace bvasp::core
