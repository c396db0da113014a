// What is known of the optimum of a scope: the best answer set above, and proved costs below.
#pragma once

#include <memory>

#include "program/rules.hpp"

namespace bvasp::core {

/// The best answer set reported in the scope.
struct Incumbent {
    Interpretation model;
    Costs costs;
};

class Bounds {
public:
    /// Returns whether the answer set is the first, or better than all before.
    bool improve(Interpretation const& model, Costs costs) {
        if (incumbent_ && costs >= incumbent_->costs) return false;
        incumbent_ = std::make_shared<Incumbent>(Incumbent{model, std::move(costs)});
        return true;
    }
    /// Takes the optimal costs of some levels, and then a lower bound for the next. Returns whether that is news.
    bool raise_lower(Costs const& lower) {
        if (lower <= lower_) return false;
        lower_ = lower;
        return true;
    }

    [[nodiscard]] std::shared_ptr<Incumbent const> const& incumbent() const { return incumbent_; }
    [[nodiscard]] Costs const& lower() const { return lower_; }
    [[nodiscard]] bool closed() const { return incumbent_ && lower_ == incumbent_->costs; }
    [[nodiscard]] bool crossed() const { return incumbent_ && lower_ > incumbent_->costs; }

private:
    std::shared_ptr<Incumbent const> incumbent_;
    Costs lower_;
};

}  // namespace bvasp::core
