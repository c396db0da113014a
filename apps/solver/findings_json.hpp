// Explanations and profiles as JSON.
#pragma once

#include "bvasp/explain.hpp"

namespace bvasp::app {

/// Indented from the left margin. Bytes that are no UTF-8 become U+FFFD, since JSON cannot hold them.
std::string json_text(Explanation const& explanation);
std::string json_text(GroundingProfile const& profile);

}  // namespace bvasp::app
