// The bounds of integer variables, on a trail of their own, as in CP-SAT.
//
// A bound needs no literal, so the width of a domain costs nothing. Upper bounds are lower bounds of negated variables.
#pragma once

#include "base/integer_system.hpp"
#include "direct/trail.hpp"

namespace bvasp::core {

/// A variable, or its negative.
using View = Signed<IntegerId>;
/// The view is at least the weight.
using Bound = Weighted<View>;

class IntegerBounds {
public:
    /// Why a bound has risen.
    struct Source {
        enum class Kind : std::uint8_t { literal, constraint, inference } kind = Kind::literal;
        std::uint32_t number = 0;  // The code of the literal, or the place among the constraints or inferences.
    };
    /// One rise of a lower bound. Its place is its time. Step 0 stands for all that held at level 0.
    struct Step {
        View view;
        std::uint32_t level = 0;
        Source source;
        Weight value = 0;
    };

    IntegerId add(Weight lower, Weight upper) {
        for (Table<View, Weight>* const table : {&lower_, &root_}) table->insert(table->end(), {lower, -upper});
        histories_.resize(lower_.size());
        return IntegerId{static_cast<std::uint32_t>(views() / 2 - 1)};
    }
    [[nodiscard]] std::size_t views() const { return lower_.size(); }
    [[nodiscard]] Weight lower(View view) const { return lower_[view]; }
    [[nodiscard]] Weight upper(View view) const { return -lower_[!view]; }
    [[nodiscard]] Weight width(View view) const { return upper(view) - lower(view); }
    [[nodiscard]] Table<View, Weight> const& at_root() const { return root_; }

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(steps_.size()); }
    Step const& operator[](std::uint32_t step) const { return steps_[step]; }
    /// The steps of the view, the earliest first.
    [[nodiscard]] std::span<std::uint32_t const> history(View view) const { return histories_[view]; }
    /// The last step of the view before that time, and its bound then, or that of level 0 if it is higher.
    [[nodiscard]] std::pair<std::uint32_t, Weight> before(View view, std::uint32_t time) const {
        auto const& own = histories_[view];
        if (!own.empty() && own.back() < time) return {own.back(), lower_[view]};
        auto const later = std::ranges::lower_bound(own, time);
        if (later == own.begin()) return {0, root_[view]};
        return {later[-1], std::max(steps_[later[-1]].value, root_[view])};
    }
    /// The first step that gave the view this bound, which it must have, and not have had at level 0.
    [[nodiscard]] std::uint32_t first_with(View view, Weight value) const {
        auto const& own = histories_[view];
        if (own.size() == 1 || steps_[own[own.size() - 2]].value < value) return own.back();
        return *std::ranges::lower_bound(own, value, {}, [&](std::uint32_t step) { return steps_[step].value; });
    }
    /// The level at which the view got this bound, or Trail::most_levels if it lacks it.
    [[nodiscard]] std::uint32_t level_of(View view, Weight value) const {
        return value > lower_[view]   ? Trail::most_levels
               : value <= root_[view] ? 0
                                      : steps_[first_with(view, value)].level;
    }

    void raise(View view, Weight value, std::uint32_t level, Source source) {
        histories_[view].push_back(size());
        steps_.push_back({view, level, source, lower_[view] = value});
        if (level == 0) root_[view] = value;
    }
    void back_to(std::uint32_t level) {
        for (; steps_.back().level > level; steps_.pop_back()) {
            View const view = steps_.back().view;
            histories_[view].pop_back();
            lower_[view] = histories_[view].empty() ? root_[view] : steps_[histories_[view].back()].value;
        }
    }
    /// At level 0, whose steps no explanation reads.
    void forget_steps() {
        for (; steps_.size() > 1; steps_.pop_back()) histories_[steps_.back().view].pop_back();
    }

private:
    Table<View, Weight> lower_{0, 0};
    Table<View, Weight> root_{0, 0};
    Table<View, std::vector<std::uint32_t>> histories_{2};
    std::vector<Step> steps_{Step{}};
};

}  // namespace bvasp::core
