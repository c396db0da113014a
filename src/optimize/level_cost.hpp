// One priority level of the objective, as terms of one oracle.
#pragma once

#include "oracle/oracle.hpp"

namespace bvasp::core {

class LevelCost {
public:
    LevelCost(Oracle& oracle, Objective::Level const& level);
    /// The level of the theory's integer objective. It has no terms.
    explicit LevelCost(Oracle& oracle);
    [[nodiscard]] bool is_integer() const { return sum_ && sum_->integer != IntegerId::none; }

    /// The level costs this, plus the weights of the true terms().
    [[nodiscard]] Weight offset() const { return offset_; }
    /// Their weights are positive, and no two share a node.
    [[nodiscard]] std::vector<Weighted<Term>> const& terms() const { return terms_; }
    /// The literals of the program that avoid each cost that the model incurs, or each that it does not.
    [[nodiscard]] std::vector<Literal> avoidances(Interpretation const& model, bool incurred) const;
    /// The same costs for the search for cores. Of exclusive ones, each term says that some step in weight is due.
    std::vector<Weighted<Term>> steps();

    Term at_most(Weight cost);
    /// For a search that tries many bounds.
    Oracle::Ceiling below(Weight cost);
    [[nodiscard]] Weight cost(Interpretation const& model) const;

    /// Whether many terms share each weight. Otherwise cores split the weights into ever smaller pieces.
    [[nodiscard]] bool suits_cores() const { return suits_cores_; }

private:
    [[nodiscard]] bool may_group() const;
    std::vector<Addend> ladders();
    Sum make_sum();

    Oracle& oracle_;
    Weight offset_ = 0;
    std::vector<Weighted<Term>> terms_;
    std::vector<Literal> literals_;  // One of the program for each term.
    std::optional<Sum> sum_;
    bool suits_cores_ = false;
};

}  // namespace bvasp::core
