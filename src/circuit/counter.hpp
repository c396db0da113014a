// Monotone circuits for "the sum is at least k".
//
// All three are trees of unary numbers. Each part of the tree has an output "my value is at least v" for the values
// v that it can take, and a part that adds two others gets the clauses  left >= a  and  right >= b  ->  sum >= a + b.
//
// - A balanced tree is the (generalised) totalizer: Bailleux and Boufkhad 2003; Joshi, Martins and Manquinho 2015.
// - A chain, heaviest input at the root, is the reduced BDD of Abio et al. 2012, or an MDD if inputs are groups.
// - A totalizer for each binary digit of the weights, with halved carries between them, is the polynomial
//   watchdog of Bailleux, Boufkhad and Roussel 2009: a mixed-radix circuit that is polynomial for any weights.
//
// Outputs are made on demand, from the root down. So a part gets only those that can decide the bound, which cuts
// a totalizer at both k and n - k + 1, and further bounds share what exists.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "circuit/clauses.hpp"

namespace bvasp::core {

class Counter {
public:
    enum class Shape { totalizer, bdd, watchdog };

    /// Plans the tree for a bound between 1 and the largest sum. It makes no clause yet.
    Counter(Shape shape, Groups const& groups, Weight bound);

    /// A watchdog serves only the bound it was planned for, and those that are whole top digits below it.
    [[nodiscard]] bool serves(Weight bound) const {
        return shape_ != Shape::watchdog || (bound <= planned_bound_ && (planned_bound_ - bound) % top_unit_ == 0);
    }
    /// About how many clauses one direction of encode() takes.
    [[nodiscard]] double estimate(Weight bound) const;
    /// All clauses of Direction::up are Horn, with the inputs in their bodies.
    void encode(ClauseSink& sink, Weight bound, Lit out, Direction direction);

private:
    enum class PartId : std::uint32_t {};
    struct Part {
        enum class Kind : std::uint8_t { group, sum, half } kind;
        bool tare = false;  // A half is (left + tare) / 2, rounded down.
        PartId left{};
        PartId right{};
        std::uint32_t group = 0;
        Weight most = 0;
        Weight listed_up_to = 0;  // Above this, every number counts as a value that the part can take.
    };
    using Threshold = std::pair<PartId, Weight>;
    struct Output {
        Lit lit;
        std::uint8_t directions = 0;
    };

    PartId add_group(std::span<Weighted<Lit> const> group);
    PartId add_sum(PartId left, PartId right);
    PartId add_half(PartId whole, bool tare);
    PartId add_tree(std::vector<PartId> parts);
    void plan_watchdog(Groups const& groups);

    [[nodiscard]] std::span<Weight const> values(PartId part) const { return values_[index(part)]; }
    [[nodiscard]] std::vector<Weight> values_up_to(PartId part, Weight most) const;
    [[nodiscard]] Weight next_value(PartId part, Weight least) const;
    [[nodiscard]] Weight value_before(PartId part, Weight value) const;
    [[nodiscard]] Weight count_values(PartId part, Weight least, Weight most) const;
    [[nodiscard]] Weight root_value(Weight bound) const { return (bound + top_unit_ - 1) / top_unit_; }

    Lit output(PartId part, Weight least, Lit const* given = nullptr);
    void define_group(Threshold threshold, Lit out);
    void define_sum(Threshold threshold, Lit out);

    Shape shape_;
    Weight planned_bound_;
    Weight top_unit_ = 1;  // What the root counts in.
    Groups groups_;
    Table<PartId, Part> parts_;  // Children come before their parent, and the root is last.
    Rows<Weight> values_;
    absl::flat_hash_map<Threshold, Output> outputs_;

    // The state of one call of encode().
    ClauseSink* sink_ = nullptr;
    Direction direction_ = Direction::up;
    std::vector<std::pair<Threshold, Lit>> undefined_;
};

}  // namespace bvasp::core
