// The part of reporting an answer set that each thread can do for itself.
#pragma once

#include <functional>

#include "program/rules.hpp"

namespace bvasp::core {

/// An answer set in the atoms of the input, which has passed the checker.
struct CheckedAnswer {
    Interpretation model;
    Costs costs;
};

/// Maps a model of the rewritten rules back to the input, and checks it.
using Inspector = std::function<void(Interpretation const&, CheckedAnswer&)>;

}  // namespace bvasp::core
