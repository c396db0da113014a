// Weight and cardinality constraints, and bounds on costs.
//
// A counter adds up the weights of its true inputs. Each of its thresholds says that a literal is true once the total
// gets there. So while that literal is false, every input that would fill the gap is false too. All bounds on one sum
// share a counter, and the other direction of a bound is a threshold on the counter of the negated inputs.
#pragma once

#include <limits>

#include "direct/propagator.hpp"

namespace bvasp::core {

class Sums final : public Propagator {
public:
    using Propagator::Propagator;
    enum class CounterId : std::uint32_t {};

    /// The weights must be positive, and the literals open.
    CounterId add_counter(std::vector<Weighted<Lit>> inputs);
    /// A total of at least `height` implies `out`.
    void add_threshold(CounterId id, Weight height, Lit out);

    /// The heaviest first.
    [[nodiscard]] std::span<Weighted<Lit> const> inputs(CounterId id) const { return counters_[id].inputs; }
    /// The counter is busy once it has given so many more explanations.
    void set_alarm(CounterId id, std::uint32_t explanations) { counters_[id].alarm = explanations; }
    /// Those that have become busy since the last call.
    std::vector<CounterId> take_busy() { return std::exchange(busy_, {}); }

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    using Threshold = Weighted<Lit>;
    struct Counter {
        Weight total = 0;
        Threshold limit{Lit(), std::numeric_limits<Weight>::max()};  // The lowest whose literal is false.
        std::uint32_t settled = 0;                                   // So many inputs, from the heaviest, have values.
        std::uint32_t reached = 0;                                   // So many thresholds are at most the total.
        mutable std::uint32_t alarm = 0;                             // The explanations until it is busy, or 0.
        std::vector<Weighted<Lit>> inputs;                           // The heaviest first.
        std::vector<Threshold> thresholds;                           // The lowest first.
        std::vector<Weighted<Lit>> counted;                          // The true inputs, in the order of the trail.
    };
    /// An input with its weight, or the negated literal of a threshold with its negated height.
    struct Watch {
        CounterId counter;
        Weight weight;
    };
    /// What undoes one visit of a counter.
    struct Change {
        std::uint32_t place;
        CounterId counter;
        std::uint32_t settled;
        bool of_limit;
    };
    /// The first counted inputs reach `need`, and `out` is false.
    struct Cause {
        std::uint32_t place;
        CounterId counter;
        Weight need;
        Lit out;
    };

    bool visit(Watch watch, Lit lit);
    bool draw_conclusions(CounterId id);
    Reason cause(CounterId id, Weight need, Lit out);

    Table<CounterId, Counter> counters_;
    Occurrences<Watch> watches_;
    std::vector<std::pair<CounterId, Threshold>> fresh_;
    std::vector<Change> changes_;
    std::vector<Threshold> old_limits_;
    std::vector<Cause> causes_;
    mutable std::vector<CounterId> busy_;
};

}  // namespace bvasp::core
