// The text that theory atoms come from, which is kept for messages about them.
#pragma once

#include <string>
#include <vector>

namespace bvasp::core {

struct TheoryText {
    std::string name;
    std::string text;  // As the grounder got it.
};
using TheoryPlaces = std::vector<TheoryText>;

}  // namespace bvasp::core
