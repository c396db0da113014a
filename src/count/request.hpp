// What is to be counted.
#pragma once

#include <optional>

#include "program/program.hpp"

namespace bvasp::count {

struct Request {
    std::vector<core::Literal> assumptions{};
    Costs bound{};
    bool is_optimum = false;  // No answer set is cheaper than the bound.
    /// Conjunctions that tell answer sets apart. Without them, all atoms do.
    std::optional<core::Rows<core::Literal>> projection{};
    /// Disjunctions of conjunctions. For each, the answer sets in which it holds are counted too.
    std::vector<core::Rows<core::Literal>> shares{};
    bool wants_samples = false;
};

}  // namespace bvasp::count
