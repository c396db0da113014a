// Extended rules as normal rules (the paper's lp2normal). Both take and give lowered rules. Old atoms keep their
// numbers and determine the new ones.
#pragma once

#include "program/rules.hpp"

namespace bvasp::core {

/// The paper's transformation: {a1; ...} :- body  becomes  b :- body.  a1 :- b, not a1'.  a1' :- not a1.  ...
RuleSet without_choices(RuleSet const& rules);

/// Also replaces each weight body by the rules of a monotone circuit, which stays correct on positive loops.
RuleSet normalize(RuleSet const& rules);

}  // namespace bvasp::core
