// The integer values of an answer set, as the layouts get them.
#pragma once

#include "session/verifier.hpp"

namespace bvasp::app {

struct Assignment {
    Assignment() = default;
    explicit Assignment(core::Answer const& answer);

    /// As clingo-dl and clingcon add them to an answer set: dl(x,3), or __csp(x,3) and __csp_cost("7").
    [[nodiscard]] std::vector<std::string> as_atoms() const;
    /// As clingcon prints them, after the atoms.
    [[nodiscard]] std::string as_lines() const;

    IntegerTheory dialect = IntegerTheory::automatic;  // That means no integers.
    std::vector<std::pair<std::string, Weight>> values;
    std::optional<Weight> cost;  // Of clingcon's objective, which has no priority.
};

}  // namespace bvasp::app
