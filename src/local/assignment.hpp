// Values for all nodes of a network, and the penalty that its constraints give them.
//
// A constraint's penalty is its weight times the distance of the total from its bounds. A move is made on trial: its
// flips run through the gates, and are then kept or undone.
#pragma once

#include "local/network.hpp"

namespace bvasp::core::local {

class Assignment {
public:
    /// All free variables start false. The network must outlive it.
    explicit Assignment(Network const& network);

    [[nodiscard]] bool operator[](Term term) const { return values_[term]; }
    [[nodiscard]] std::int32_t total(CounterId id) const { return counters_[id].total; }
    [[nodiscard]] bool is_short(CounterId id) const { return counters_[id].total < counters_[id].lower; }
    [[nodiscard]] bool is_over(CounterId id) const { return counters_[id].total > counters_[id].upper; }
    /// Of the last move that was kept.
    [[nodiscard]] std::vector<CounterId> const& violated() const { return violated_; }

    // A move on trial.
    /// Makes a false literal of a free variable true, and evaluates the gates anew.
    void set(Term term);
    /// The literals that set() has been given.
    [[nodiscard]] std::vector<Term> const& move() const { return move_; }
    /// By how much they have raised the penalty.
    [[nodiscard]] double change() const { return change_; }
    void undo();
    void keep();

    // Between moves.
    void set_upper(CounterId id, Weight upper);
    /// Raises the constraint's weight by its first one.
    void add_weight(CounterId id) { counters_[id].weight += first_weights_[id]; }
    /// Takes away half of the weight that each constraint has gained.
    void fade_weights();

    /// Counts the steps through arrays, as a measure of time.
    std::int64_t ticks = 0;

private:
    static constexpr std::uint32_t nowhere = ~std::uint32_t{0};
    struct Counter {
        std::int32_t total = 0;
        std::int32_t lower = 0;
        std::int32_t upper = 0;
        float weight = 0;
        std::int32_t lowest_gate = std::numeric_limits<std::int32_t>::max();  // Of the thresholds.
        std::int32_t highest_gate = 0;

        [[nodiscard]] std::int32_t distance() const { return std::max({0, lower - total, total - upper}); }
    };

    void flip(Node node);
    void evaluate_gates();
    void list(CounterId id);

    Network const& network_;
    Valuation<Node> values_;
    Table<CounterId, Counter> counters_;
    Table<CounterId, float> first_weights_;
    std::vector<CounterId> violated_;
    Table<CounterId, std::uint32_t> places_;  // In violated_.

    std::vector<Term> move_;
    std::vector<Node> flipped_;       // The gates too.
    std::vector<CounterId> changed_;  // Their gates may be out of date.
    double change_ = 0;
};

}  // namespace bvasp::core::local
