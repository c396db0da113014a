// Paths that would give the unfounded sets of a candidate a derivation.
//
// A loop formula asks only for one more step out of its set. Where the nearest founded atom is far away, as when a
// target must be reached over edges that are chosen freely, the solver takes that step into another loop, and so on
// without end. So the next call tentatively assumes a whole path, and drops it if it does not fit.
// In a large component whose rules have several premises, plan_repair() plans the assumptions instead.
#pragma once

#include <optional>
#include <utility>

#include "oracle/repair.hpp"
#include "oracle/technique.hpp"

namespace bvasp::core {

/// It starts after Tuning::shortcuts failed candidates in a row.
class Shortcuts final : public Technique {
public:
    explicit Shortcuts(Site const& site);

    [[nodiscard]] std::string_view name() const override { return "shortcuts"; }
    /// After each failure, twice as many rounds go by without an attempt.
    bool propose(std::span<Term const> assumptions) override;
    /// It refutes nothing, and only plans the paths.
    bool refute(Candidate& candidate) override;

private:
    struct Step {
        Atom atom;
        std::size_t from = 0;  // The step whose atom needs this one (itself, in the set),
        RuleId rule{};         // in this rule.
    };

    void connect(std::span<Atom const> set);
    [[nodiscard]] std::optional<Atom> only_missing_premise(Rule const& rule, Atom head) const;
    void assume_path(std::size_t step, RuleId rule);

    Site site_;
    Structure const& structure_;
    Possible possible_;
    std::int64_t patience_;
    std::int64_t rounds_to_wait_;
    std::int64_t effort_left_ = 0;
    Valuation<Atom> founded_;
    Valuation<Atom> seen_;
    std::vector<Step> steps_;
    std::vector<Literal> tentative_;
};

}  // namespace bvasp::core
