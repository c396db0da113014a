// `#include <incmode>`: clingo's loop that grounds one more step until a verdict ends it.
//
// As a mere grounder, clingo has no verdicts, and so writes one step after another until imax. The reader must stop.
// We add an output to the program that tells us the constants which say when.
#pragma once

#include <string>
#include <string_view>

#include "program/program.hpp"

namespace bvasp::core {

class Incmode {
public:
    /// Program text that makes the grounder tell the constants. A grounder would itself stop on "UNKNOWN", so it must
    /// get another istop if `stops_on_unknown`.
    static std::string probe(bool stops_on_unknown);

    /// Takes the constants out of the first step.
    explicit Incmode(Program& program);
    [[nodiscard]] bool goes_on(std::size_t steps, Verdict verdict) const {
        return steps < least_steps_ || verdict != stop_;
    }

private:
    std::size_t least_steps_ = 0;
    std::optional<Verdict> stop_ = Verdict::satisfiable;
};

}  // namespace bvasp::core
