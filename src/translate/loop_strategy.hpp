// Choosing, for each component, how its loops are handled.
#pragma once

#include "translate/completion.hpp"
#include "translate/elimination.hpp"

namespace bvasp::core {

class LoopStrategy {
public:
    /// Fails unless the two go together.
    static void validate(Loops loops, Strong strong);

    LoopStrategy(Completion& completion, Loops loops, Strong strong)
        : completion_(completion), loops_(loops), strong_(strong) {}
    /// Adds what the strategy states in advance, for the components that are new since the last call.
    void extend();

    /// Whether a model of the theory may still have an unfounded set. A `false` holds for an engine that catches up
    /// after this call.
    [[nodiscard]] bool lazy() const { return lazy_components_ > 0; }
    /// Notes that a candidate had an unfounded set here. The component gets a full encoding once the rounds in the
    /// search for one answer set have cost about as much as that would.
    void note_round(Component component);
    void note_answer_set() { ++search_; }

private:
    struct Stall {
        std::uint64_t search = 0;
        std::int64_t rounds = 0;    // In that search.
        std::int64_t next_try = 0;  // After this many rounds. 0 is never.
    };

    Completion& completion_;
    Loops loops_;
    Strong strong_;
    Table<Component, Stall> stalls_{1};
    std::atomic<std::uint64_t> search_ = 0;
    std::atomic<std::size_t> lazy_components_ = 0;
};

}  // namespace bvasp::core
