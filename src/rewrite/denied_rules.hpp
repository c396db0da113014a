// Rules that can never apply, since a constraint has the same body.
//
// Planning encodings often derive the effect of any move, and then forbid the illegal moves by constraints. Without
// those rules, the atoms for impossible states have no support, and all that rests on them goes too.
#pragma once

#include <optional>

#include "program/rules.hpp"

namespace bvasp::core {

/// The other rules, or nothing if there is no such rule. Bodies must be sorted.
std::optional<RuleSet> without_denied_rules(RuleSet const& rules);

}  // namespace bvasp::core
