// The integer part of a program, in the languages of clingo-dl and clingcon.
#pragma once

#include <string>

#include "base/integer_system.hpp"
#include "bvasp/options.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

/// A constant, plus the terms.
struct LinearExpression {
    std::vector<Weighted<IntegerId>> terms{};
    Weight constant = 0;
};

/// A theory atom as it was read.
struct IntegerStatement {
    enum class Kind : std::uint8_t {
        at_most,   // Its one expression is at most 0,
        equal,     // or 0,
        unequal,   // or not 0,
        domain,    // or in one of the ranges.
        distinct,  // Its expressions all differ.
        disjoint,  // Each expression starts an interval with the length in its range's end, and none overlap.
    };
    Kind kind;
    Atom atom;
    bool strict;  // The atom is in a body, and true exactly if the constraint holds.
    std::vector<LinearExpression> parts{};
    std::vector<std::pair<Weight, Weight>> ranges{};
};

struct Integers {
    IntegerTheory dialect = IntegerTheory::automatic;
    std::vector<IntegerStatement> statements;
    std::optional<LinearExpression> objective;
    std::vector<std::pair<IntegerId, std::string>> shown;   // In the order of clingo's symbols.
    std::vector<std::pair<IntegerId, std::string>> hidden;  // The variables that &show leaves out.
    /// What the statements come to, together with some rules. It has more variables, which the others determine.
    IntegerSystem<Literal> system;
    std::optional<Weight> bottomless;  // If the objective can fall to this, it can fall without end.

    [[nodiscard]] bool exist() const { return dialect != IntegerTheory::automatic; }
};

}  // namespace bvasp::core
