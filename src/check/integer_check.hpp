// Do the values meet the statements as they were read?
#pragma once

#include "program/program.hpp"

namespace bvasp::core {

/// Why not, or nothing.
std::optional<std::string> integer_fault(Integers const& integers, Interpretation const& model);

}  // namespace bvasp::core
