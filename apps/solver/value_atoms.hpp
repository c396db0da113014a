// Integer values as clingo-dl and clingcon add them to an answer set: dl(x,3), or __csp(x,3) and __csp_cost("7").
#pragma once

#include "session/verifier.hpp"

namespace bvasp::app {

std::vector<std::string> value_atoms(core::Answer const& answer);

}  // namespace bvasp::app
