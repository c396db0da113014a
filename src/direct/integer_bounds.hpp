// The bounds of integer variables, on a trail of their own, as in CP-SAT.
//
// A bound needs no literal, so the width of a domain costs nothing. Upper bounds are lower bounds of negated variables.
#pragma once

#include "base/integer_system.hpp"
#include "direct/trail.hpp"

namespace bvasp::core {

/// A variable, or its negative.
using View = Signed<IntegerId>;

class IntegerBounds {
public:
    static constexpr std::uint32_t no_constraint = ~std::uint32_t{0};

    /// One rise of a lower bound. Step 0 stands for the bound that the variable started with.
    struct Step {
        View view;
        Weight value = 0;
        Weight old_value = 0;
        std::uint32_t previous = 0;
        std::uint32_t level = 0;
        std::uint32_t constraint = no_constraint;  // Its reason is this, or else the literal.
        Lit lit{};
    };

    void add(Weight lower, Weight upper) {
        lower_.insert(lower_.end(), {lower, -upper});
        root_.insert(root_.end(), {lower, -upper});
        latest_.resize(lower_.size());
    }
    [[nodiscard]] std::size_t views() const { return lower_.size(); }
    [[nodiscard]] Weight lower(View view) const { return lower_[view]; }
    [[nodiscard]] Weight upper(View view) const { return -lower_[!view]; }
    [[nodiscard]] Table<View, Weight> const& at_root() const { return root_; }

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(steps_.size()); }
    Step const& operator[](std::uint32_t step) const { return steps_[step]; }
    [[nodiscard]] std::uint32_t latest(View view) const { return latest_[view]; }
    /// The last step of the view before that time, and its bound then.
    [[nodiscard]] std::pair<std::uint32_t, Weight> before(View view, std::uint32_t time) const {
        std::pair found(latest_[view], lower_[view]);
        while (found.first >= time) found = {steps_[found.first].previous, steps_[found.first].old_value};
        return found;
    }
    /// The first step that gave the view this bound, which it must have, and not have had at level 0.
    [[nodiscard]] std::uint32_t first_with(View view, Weight value) const {
        std::uint32_t step = latest_[view];
        while (steps_[step].old_value >= value) step = steps_[step].previous;
        return step;
    }

    void raise(View view, Weight value, std::uint32_t level, std::uint32_t constraint, Lit lit) {
        steps_.push_back({view, value, std::exchange(lower_[view], value), std::exchange(latest_[view], size()), level,
                          constraint, lit});
        if (level == 0) root_[view] = value;
    }
    void back_to(std::uint32_t level) {
        for (; steps_.back().level > level; steps_.pop_back()) {
            lower_[steps_.back().view] = steps_.back().old_value;
            latest_[steps_.back().view] = steps_.back().previous;
        }
    }

private:
    Table<View, Weight> lower_{0, 0};
    Table<View, Weight> root_{0, 0};
    Table<View, std::uint32_t> latest_{0, 0};
    std::vector<Step> steps_{Step{}};
};

}  // namespace bvasp::core
