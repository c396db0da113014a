// One priority level of the objective, as terms of a translation.
#pragma once

#include "oracle/shared_translation.hpp"

namespace bvasp::core {

/// Any thread may call any member.
class LevelCost {
public:
    LevelCost(SharedTranslation& translation, Objective::Level const& level);
    /// A level whose cost is the value of an integer. It has no terms.
    LevelCost(SharedTranslation& translation, IntegerId integer);
    [[nodiscard]] bool is_integer() const { return integer_ != IntegerId::none; }

    /// The level costs this, plus the weights of the true terms().
    [[nodiscard]] Weight offset() const { return offset_; }
    /// Their weights are positive, and no two share a node.
    [[nodiscard]] std::vector<Weighted<Term>> const& terms() const { return terms_; }
    /// The literals of the program that avoid each cost that the model incurs, or each that it does not.
    [[nodiscard]] std::vector<Literal> avoidances(Interpretation const& model, bool incurred) const;
    /// The same costs for the search for cores. Of exclusive ones, each term says that some step in weight is due.
    std::vector<Weighted<Term>> steps();

    /// Of the terms. It is made at the first call.
    Sum sum();
    /// An upper bound on the cost.
    Term at_most(Weight cost);
    Term below(Weight cost) { return at_most(cost - 1); }
    [[nodiscard]] Weight cost(Interpretation const& model) const;

    /// Whether many terms share each weight. Otherwise cores split the weights into ever smaller pieces.
    [[nodiscard]] bool suits_cores() const { return suits_cores_; }

private:
    [[nodiscard]] bool may_group() const;
    std::vector<Addend> ladders();
    Sum make_sum();

    SharedTranslation& translation_;
    Weight offset_ = 0;
    std::vector<Weighted<Term>> terms_;
    std::vector<Literal> literals_;  // One of the program for each term.
    std::optional<Sum> sum_;
    IntegerId integer_ = IntegerId::none;
    bool suits_cores_ = false;
};

}  // namespace bvasp::core
