// Decides when a search gets the circuits that propagate unfounded sets: paths or stages.
//
// They make each conflict two to eight times dearer, and most searches gain nothing from them. Those that do are told
// by their learnt clauses, which come to speak mostly of selected rules and arcs, and hardly of the program's atoms.
#pragma once

#include "backend/embedded.hpp"
#include "translate/loop_strategy.hpp"

namespace bvasp::core {

class CircuitAlarm {
public:
    CircuitAlarm(LoopStrategy& loops, Embedded& embedded) : loops_(loops), embedded_(embedded) {}

    /// Before a call of the solver. Adds the circuits if they are due, or else makes the call give up when they are.
    void prepare();
    /// A solver that reaches verdicts is not stuck, so the count starts again.
    void note_verdict() { start_ = embedded_.solver().marked_conflicts(); }
    [[nodiscard]] bool due() const;

private:
    [[nodiscard]] std::optional<std::int64_t> deadline() const;

    LoopStrategy& loops_;
    Embedded& embedded_;
    std::int64_t start_ = 0;
};

}  // namespace bvasp::core
