// Large weight constraints, added only as far as candidates violate them.
//
// Many are loose and never matter. Others sum over the values of many-valued variables, of which only one holds for
// reasons that no simple analysis sees. So the first violation adds a relaxation that counts just the heaviest true
// literal of each at-least-one clause (see lemmas/counting/at_least_ones.hpp). That is sound whatever the at-least-one
// clauses mean, and far smaller. Only a violation after that adds the constraint itself.
#pragma once

#include "oracle/technique.hpp"

namespace bvasp::core {

class DeferredSums final : public Technique {
public:
    explicit DeferredSums(Site const& site) : completion_(site.translation.completion()) {}

    [[nodiscard]] std::string_view name() const override { return "sums"; }
    bool refute(Interpretation const& candidate) override;
    void note_step() override { at_least_one_of_.clear(); }

private:
    struct Waiting {
        RuleId rule;
        bool relaxed = false;
    };

    bool add_relaxation(Rule const& rule);

    Completion& completion_;
    std::size_t known_ = 0;  // Of the deferred constraints.
    std::vector<Waiting> waiting_;
    Table<Literal, std::uint32_t> at_least_one_of_;  // Numbered from 1.
};

}  // namespace bvasp::core
