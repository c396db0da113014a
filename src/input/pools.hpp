// Writes out the pools in program text, as the grounder does before it grounds.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

/// Without comments and line ends.
std::string on_one_line(std::string_view text);

/// One text for each choice among the pools, each on one line: "p(a;b), q" gives "p(a), q" and "p(b), q". Equal
/// alternatives all count. Every semicolon must be inside brackets.
std::vector<std::string> unpool(std::string_view text);

}  // namespace bvasp::core
