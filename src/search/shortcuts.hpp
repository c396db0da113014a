// Paths that would give the unfounded sets of a candidate a derivation.
//
// A loop formula asks only for one more step out of its set. Where the nearest founded atom is far away, as when a
// target must be reached over edges that are chosen freely, the solver takes that step into another loop, and so on
// without end. So the next call first wishes for a whole path, as assumptions. It is dropped if it does not fit.
// In a large component whose rules have several premises, plan_repair() makes the wishes instead.
#pragma once

#include <optional>
#include <utility>

#include "base/tuning.hpp"
#include "search/repair.hpp"

namespace bvasp::core {

class Shortcuts {
public:
    /// It starts after Tuning::shortcuts failed candidates in a row.
    Shortcuts(Structure const& structure, Tuning const& tuning, Possible possible);

    /// Notes a candidate, with its unfounded sets in the order of their components, and the derivation that ran on it.
    void note_round(Interpretation const& candidate, std::span<std::vector<Atom> const> sets,
                    Derivation const& derivation);
    /// The literals of the paths, if the last round gave any. Each is handed out once.
    std::vector<Literal> take_wishes() { return std::exchange(wishes_, {}); }
    /// The wishes could not be granted. Each time, twice as many rounds go by without any.
    void note_refusal();

private:
    struct Step {
        Atom atom;
        std::size_t from = 0;  // The step whose atom needs this one (itself, in the set),
        RuleId rule{};         // in this rule.
    };

    void connect(std::span<Atom const> set);
    [[nodiscard]] std::optional<Atom> only_missing_premise(Rule const& rule, Atom head) const;
    void wish_for(std::size_t step, RuleId rule);

    Structure const& structure_;
    Tuning const& tuning_;
    Possible possible_;
    std::int64_t patience_;
    std::int64_t rounds_to_wait_;
    std::int64_t effort_left_ = 0;
    Valuation<Atom> founded_;
    Valuation<Atom> seen_;
    std::vector<Step> steps_;
    std::vector<Literal> wishes_;
};

}  // namespace bvasp::core
