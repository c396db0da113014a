#include "optimize/optimization.hpp"

namespace bvasp::core {

std::optional<Optimization::Gap> const& Optimization::gap() {
    std::int64_t const work = team_.work;
    if (std::exchange(gap_at_, work) != work || !gap_) gap_ = current_gap();
    return gap_;
}

std::optional<Optimization::Gap> Optimization::current_gap() {
    Costs const lower = team_.shared.lower();
    auto const best = team_.shared.incumbent();
    auto const level = static_cast<std::size_t>(std::ranges::mismatch(lower, best->costs).in1 - lower.begin());
    // Another process may know an optimum before this one has its answer set.
    if (level == levels_.size() || level + 1 < lower.size()) return std::nullopt;
    std::scoped_lock const lock(mutex_);
    if (last_costs_.empty() || best->costs < last_costs_ || level > last_level_) {
        if (level > last_level_) failed_drops = 0;
        last_costs_ = best->costs;
        last_level_ = std::max(last_level_, level);
        changed_at_ = team_.work.load();
        failures = 0;
        if (has_pool()) keep(best);
    }
    return Gap{best, level, level < lower.size() ? lower[level] : levels_[level].offset(), best->costs[level]};
}

std::optional<Optimization::Gap> Optimization::next(Turn& turn) {
    std::optional<Gap> open = turn.goes_on() ? current_gap() : std::nullopt;
    if (open) levels_.fix(open->proved());
    return open;
}

void Optimization::keep(std::shared_ptr<Incumbent const> answer_set) {
    if (std::ranges::any_of(pool_, [&](auto const& one) { return one->model == answer_set->model; })) return;
    auto const place =
        std::ranges::lower_bound(pool_, answer_set->costs, {}, [](auto const& one) { return one->costs; });
    pool_.insert(place, std::move(answer_set));
    if (std::ssize(pool_) > team_.tuning().answer_pool) pool_.pop_back();
}

std::shared_ptr<Incumbent const> Optimization::other_answer_set(Incumbent const& best, std::mt19937& random) {
    std::scoped_lock const lock(mutex_);
    if (pool_.size() < 2) return nullptr;
    auto const& other = pool_[1 + random() % (pool_.size() - 1)];
    return other->model == best.model ? pool_[0] : other;
}

double Optimization::gain_for(Gap const& gap, Weight progress) const {
    return static_cast<double>(team_.tuning().gap_gain) * static_cast<double>(progress) /
           static_cast<double>(std::max({gap.upper - gap.lower, progress, Weight{1}}));
}

bool Optimization::report(Turn& turn, Gap const& gap, Interpretation const& model) {
    if (!team_.shared.report(model)) return false;
    std::shared_ptr<Incumbent const> found = team_.shared.incumbent();
    if (found->model != model) {
        if (!has_pool()) return false;
        found = std::make_shared<Incumbent const>(Incumbent{model, team_.oracles.problem().objective.evaluate(model)});
    }
    bool const is_better = found->costs < gap.best->costs;
    if (is_better) {
        ++turn.record().answer_sets;
        turn.gain += percent(team_.tuning().answer_gain) +
                     gain_for(gap, std::max<Weight>(0, gap.upper - found->costs[gap.level]));
    }
    std::scoped_lock const lock(mutex_);
    if (has_pool()) keep(std::move(found));
    return is_better;
}

void Optimization::raise_lower(Turn& turn, Gap const& gap, Weight lower) {
    Costs bounds(gap.proved().begin(), gap.proved().end());
    bounds.push_back(std::min(lower, gap.upper));
    if (bounds <= team_.shared.lower()) return;
    if (bounds.back() > gap.lower) {
        ++turn.record().lower_bounds;
        turn.gain += gain_for(gap, bounds.back() - gap.lower);
    }
    team_.shared.raise_lower(bounds);
}

void Optimization::steer(Oracle& oracle, Incumbent const& best, std::size_t level) {
    std::uint64_t key = mix(1, level);
    for (Weight const cost : best.costs) key = mix(key, static_cast<std::uint64_t>(cost));
    if (oracle.preference == key) return;
    std::vector<Term> avoided;
    for (auto const cost : levels_[level].terms()) avoided.push_back(!cost.item);
    oracle.prefer(avoided, &best.model);
    oracle.preference = key;
}

bool Optimization::is_stable() const {
    auto const work = static_cast<double>(team_.work);
    return work - static_cast<double>(changed_at_) >= percent(team_.tuning().stable_work) * (work + 1);
}

bool Optimization::only_drops(Gap const& gap) {
    Tuning const& tuning = team_.tuning();
    return share_of_neighbourhoods() > 0 && std::ssize(levels_[gap.level].terms()) >= tuning.expensive_sum &&
           failed_drops < tuning.failed_drops;
}

double Optimization::share_of_neighbourhoods() const {
    Tuning const& tuning = team_.tuning();
    auto const patience = static_cast<double>(is_early() ? tuning.early_patience : tuning.nearby_patience);
    double const odds = percent(tuning.nearby) * patience / (patience + static_cast<double>(failures));
    return team_.oracles.is_incremental() ? odds / (1 + odds) : 0;
}

}  // namespace bvasp::core
