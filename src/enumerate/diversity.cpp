#include "enumerate/diversity.hpp"

#include <cmath>
#include <random>

#include "base/work.hpp"
#include "engine/direct_engine.hpp"

namespace bvasp::core {
namespace {

constexpr double nearness_scale = 1.5;  // A pair that is this much nearer counts e times as much.

using Values = std::vector<std::uint8_t>;

Values values_in(Interpretation const& model, Rows<Literal> const& conditions) {
    Values values(conditions.size());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = all_hold(conditions[i], model) ? 1 : 0;
    return values;
}

std::int64_t distance(Values const& one, Values const& other) {
    std::int64_t differences = 0;
    for (std::size_t i = 0; i < one.size(); ++i) differences += one[i] ^ other[i];
    return differences;
}

class Spreading {
public:
    Spreading(std::vector<Interpretation>& answer_sets, Rows<Literal> const& conditions, Oracle& oracle)
        : answer_sets_(answer_sets), conditions_(conditions), oracle_(oracle), random_(oracle.settings().seed) {
        for (std::size_t i = 0; i < conditions.size(); ++i)
            terms_.push_back(oracle.translation().completion().all_hold(conditions[i]));
        for (Interpretation const& model : answer_sets) values_.push_back(values_in(model, conditions));
        for (auto const& values : values_) distances_.push_back(distances_to(values));
    }

    /// Returns whether the answer set has moved away from the others. The first move of each keeps none of its values.
    bool move(std::size_t one, bool is_first) {
        if (!find_another(one, is_first ? 0 : chance())) return false;
        Values values = values_in(oracle_.model(), conditions_);
        Distances const distances = distances_to(values);
        std::int64_t const base = nearest(distances_[one], one);
        double const before = nearness(distances_[one], one, base);
        double const after = nearness(distances, one, base);
        if (after > before || nearest(distances, one) < least_) return false;
        answer_sets_[one] = oracle_.model();
        values_[one] = std::move(values);
        distances_[one] = distances;
        for (std::size_t other = 0; other < values_.size(); ++other) distances_[other][one] = distances[other];
        least_ = nearest(distances, one);
        for (std::size_t other = 0; other < values_.size(); ++other)
            least_ = std::min(least_, nearest(distances_[other], other));
        return after < before;
    }

private:
    using Distances = std::vector<std::int64_t>;

    double chance() { return static_cast<double>(random_()) / static_cast<double>(std::mt19937::max()); }

    [[nodiscard]] Distances distances_to(Values const& values) const {
        Distances distances;
        distances.reserve(values_.size());
        for (Values const& other : values_) distances.push_back(distance(values, other));
        return distances;
    }

    static std::int64_t nearest(Distances const& distances, std::size_t self) {
        std::int64_t least = std::numeric_limits<std::int64_t>::max();
        for (std::size_t other = 0; other < distances.size(); ++other)
            least = other != self ? std::min(least, distances[other]) : least;
        return least;
    }

    static double weight_of(std::int64_t distance, std::int64_t base) {
        return std::exp(static_cast<double>(base - distance) / nearness_scale);
    }

    static double nearness(Distances const& distances, std::size_t self, std::int64_t base) {
        double sum = 0;
        for (std::size_t other = 0; other < distances.size(); ++other)
            sum += other != self ? weight_of(distances[other], base) : 0;
        return sum;
    }

    // The terms to make true, in order: first a share of its own values, and then those that the others lack.
    std::vector<Term> wishes_for(std::size_t one, double kept) {
        std::vector<double> pull(terms_.size());
        std::int64_t const base = nearest(distances_[one], one);
        for (std::size_t other = 0; other < values_.size(); ++other) {
            double const weight = other == one ? 0 : kept == 0 ? 1 : weight_of(distances_[one][other], base);
            for (std::size_t i = 0; i < pull.size(); ++i) pull[i] += values_[other][i] != 0 ? -weight : weight;
        }
        double const whole = kept == 0 ? static_cast<double>(values_.size()) : nearness(distances_[one], one, base);
        double const lean = chance() * whole;  // Towards taking the true values first, which settles a choice at once.
        std::vector<std::pair<double, Term>> ranked;
        for (std::size_t i = 0; i < pull.size(); ++i) {
            bool const is_kept = values_[one][i] != 0 && chance() < std::sqrt(kept);
            double const noisy = pull[i] + (chance() - 0.5) * whole / 4;
            ranked.emplace_back(is_kept ? 4 * whole : std::abs(noisy) + (noisy > 0 ? lean : 0),
                                terms_[i] ^ (!is_kept && noisy < 0));
        }
        std::ranges::sort(ranked, std::greater());
        std::vector<Term> wishes;
        wishes.reserve(ranked.size());
        for (auto const& [rank, term] : ranked) wishes.push_back(term);
        return wishes;
    }

    // Where the wishes that propagation allows leave no answer set, fewer are assumed the next time.
    bool find_another(std::size_t one, double kept) {
        std::vector<Term> const wishes = wishes_for(one, kept);
        DirectEngine& engine = oracle_.direct_engine();
        std::vector<Term> scope = oracle_.translation().premises().assumptions();
        for (Term const term : scope) engine.exact(term);
        for (Term const term : wishes) engine.exact(term);
        Core& core = engine.caught_up();
        core.start_walk();
        for (Term const term : scope) {
            if (!core.push(engine.exact(term))) return core.reset(), false;
        }
        std::vector<Term> assumed;
        for (Term const wish : wishes) {
            if (static_cast<double>(assumed.size()) >= most_assumed_) break;
            if (!core.trail().is_open(engine.exact(wish))) continue;
            std::uint32_t const level = core.trail().level();
            if (core.push(engine.exact(wish))) {
                assumed.push_back(wish);
            } else {
                core.backtrack(level);
            }
        }
        core.reset();
        oracle_.prefer(wishes);
        bool const is_found =
            oracle_.solve(assumed, {.conflicts = oracle_.tuning().spread_conflicts}) == Verdict::satisfiable;
        most_assumed_ =
            is_found ? 2 * static_cast<double>(assumed.size()) + 1 : static_cast<double>(assumed.size()) / 2;
        return is_found;
    }

    std::vector<Interpretation>& answer_sets_;
    Rows<Literal> const& conditions_;
    Oracle& oracle_;
    std::mt19937 random_;
    std::vector<Term> terms_;
    std::vector<Values> values_;
    std::vector<Distances> distances_;
    std::int64_t least_ = 1;  // No step may bring two answer sets nearer than this.
    double most_assumed_ = std::numeric_limits<double>::infinity();
};

}  // namespace

void spread(std::vector<Interpretation>& answer_sets, Rows<Literal> const& conditions, Oracle& oracle) {
    if (answer_sets.size() < 2) return;
    Spreading spreading(answer_sets, conditions, oracle);
    Tuning const& tuning = oracle.tuning();
    auto const count = std::ssize(answer_sets);
    std::int64_t const start = oracle.work();
    std::int64_t last_gain = 0;
    for (std::int64_t step = 0; !oracle.stop().raised(); ++step) {
        double const own_ticks = static_cast<double>(step * count) * static_cast<double>(conditions.size());
        double const spent = static_cast<double>(oracle.work() - start) + own_ticks / work::ticks_per_unit;
        if (step - last_gain > tuning.spread_patience * count ||
            (step > tuning.spread_rounds * count && spent > static_cast<double>(tuning.spread_work)))
            break;
        if (spreading.move(static_cast<std::size_t>(step % count), step < 2 * count)) last_gain = step;
    }
}

std::optional<std::uint64_t> least_distance(std::span<Interpretation const> answer_sets,
                                            Rows<Literal> const& conditions) {
    std::vector<Values> values;
    std::optional<std::uint64_t> least;
    for (Interpretation const& model : answer_sets) {
        Values own = values_in(model, conditions);
        for (Values const& other : values) {
            auto const apart = static_cast<std::uint64_t>(distance(own, other));
            least = std::min(least.value_or(apart), apart);
        }
        values.push_back(std::move(own));
    }
    return least;
}

}  // namespace bvasp::core
