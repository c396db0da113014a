// Domain heuristics (Gebser et al., 2013): the level, sign and factor of a variable, while a condition holds.
//
// Of the changes that apply to one aspect of a variable, that of the highest priority counts, and among those the
// latest. It implies nothing, and is a propagator only so that it follows the trail.
#pragma once

#include <limits>

#include <absl/container/flat_hash_map.h>

#include "direct/order.hpp"
#include "direct/propagator.hpp"

namespace bvasp::core {

class Guide final : public Propagator {
public:
    struct Change {
        Var var;
        Modifier aspect;  // Modifier::level, sign, factor or init.
        std::int32_t value;
        std::int32_t priority;
    };

    Guide(Trail& trail, std::uint8_t kind, Order& order) : Propagator(trail, kind), order_(order) {}

    /// As in clasp, Modifier::init counts only if its condition holds already.
    void add(Change change, Lit condition);
    /// Whether some level still waits for its condition.
    [[nodiscard]] bool has_open_levels() const;

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t /*data*/, std::vector<Lit>& /*rest*/) const override {}
    [[nodiscard]] bool entails(std::uint32_t /*data*/, Lit /*implied*/, std::span<Lit const> /*rest*/) const override {
        return false;
    }

private:
    struct Setting {
        std::int32_t value;
        std::int32_t priority = std::numeric_limits<std::int32_t>::min();
    };

    Setting& setting(Change const& change);
    /// Returns the change that undoes it.
    Change put(Change change);

    Order& order_;
    absl::flat_hash_map<std::pair<Var, Modifier>, Setting> settings_;
    Occurrences<Change> waiting_;
    std::vector<Lit> level_conditions_;
    std::vector<std::pair<std::size_t, Change>> undone_by_;  // With the place of the condition in the trail.
};

}  // namespace bvasp::core
