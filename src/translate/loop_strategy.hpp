// Choosing, for each component, how its loops are handled.
#pragma once

#include "translate/completion.hpp"

namespace bvasp::core {

class LoopStrategy {
public:
    /// Adds what the strategy states in advance.
    LoopStrategy(Completion& completion, Loops loops, Strong strong);

    /// Whether a model of the theory may still have an unfounded set.
    [[nodiscard]] bool lazy() const { return lazy_components_ > 0; }
    /// Notes that a candidate had an unfounded set here. A component that keeps doing so gets a full encoding.
    void note_round(Component component);

private:
    Completion& completion_;
    Table<Component, std::int64_t> rounds_left_;
    std::size_t lazy_components_ = 0;
};

}  // namespace bvasp::core
