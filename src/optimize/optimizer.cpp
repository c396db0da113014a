#include "optimize/optimizer.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t weight_of_improving = 3;  // In the shares of one thread.

}  // namespace

Optimizer::Optimizer(Oracle& oracle)
    : oracle_(oracle), uses_cores_(oracle.is_incremental() && oracle.tuning().cores != 0) {
    for (auto const& [priority, level] : oracle.problem().objective.levels()) {
        bool const is_integer = levels_.empty() && oracle.theory().integers().objective != IntegerId::none;
        is_integer ? levels_.emplace_back(oracle) : levels_.emplace_back(oracle, level);
    }
}

void Optimizer::require_at_most(Costs const& bound) {
    std::vector<Term> clause;  // Some higher level is below its bound, or else this one is within its own.
    for (std::size_t level = 0; level < std::min(bound.size(), levels_.size()); ++level) {
        clause.push_back(levels_[level].at_most(bound[level]));
        oracle_.scope().require_any(clause);
        clause.back() = levels_[level].at_most(std::max(bound[level], -2 * limits::weight_sum) - 1);
    }
}

void Optimizer::fix_levels(std::span<Weight const> optimum) {
    while (fixed_.size() < optimum.size()) {
        Weight const cost = optimum[fixed_.size()];
        bool const by_cores = cores_ && cores_->lower() == cost;
        if (by_cores) cores_->fix();
        if (!by_cores || oracle_.representatives().exist())
            oracle_.scope().require_any({levels_[fixed_.size()].at_most(cost)});
        fixed_.push_back(cost);
        cores_.reset();
        improver_.reset();
    }
}

// While better answer sets turn up, the gap says little. After that, the pace of the last turn must be able to close
// it.
bool Optimizer::pays(Weight upper, std::int64_t effort) const {
    if (!cores_ || stable_turns_ < oracle_.tuning().stable_turns) return true;
    Weight const gap = upper - cores_->lower();
    double const pace =
        static_cast<double>(cores_->lower() - last_turn_.lower) / static_cast<double>(1 + last_turn_.work);
    return pace * static_cast<double>(oracle_.tuning().turns_to_close * effort) >= static_cast<double>(gap);
}

// Plain branch and bound is what clasp does, so it keeps half of the time unless the cores have nearly closed the gap.
std::int64_t Optimizer::weight_of_cores(Weight upper, std::int64_t effort) const {
    constexpr Weight nearly = 6;
    LevelCost const& level = levels_[fixed_.size()];
    if (!level.suits_cores() || !pays(upper, effort)) return 1;
    bool const closing = cores_ && upper - cores_->lower() <= (cores_->lower() - level.offset()) / nearly;
    return weight_of_improving * (closing ? 3 : 1);
}

void Optimizer::run(SharedState& shared, std::int64_t effort) {
    if (fixed_.size() == levels_.size()) return;
    Weight const upper = shared.incumbent()->costs[fixed_.size()];
    stable_turns_ = std::exchange(last_upper_, upper) == upper ? stable_turns_ + 1 : 0;
    effort *= uses_cores_ ? weight_of_cores(upper, effort) : weight_of_improving;
    std::int64_t const deadline = oracle_.work() + effort;
    if (uses_cores_ && cores_) last_turn_ = {cores_->lower(), effort};
    while (!oracle_.stop().raised() && oracle_.work() < deadline) {
        Costs const lower = shared.lower();
        auto const best = shared.incumbent();
        auto const proved = static_cast<std::size_t>(std::ranges::mismatch(lower, best->costs).in1 - lower.begin());
        if (proved == levels_.size()) return;
        // Another machine may know an optimum before we have its answer set.
        if (proved + 1 < lower.size()) return;
        fix_levels(std::span(lower).first(proved));
        step(shared, *best, effort);
    }
}

std::size_t Optimizer::levels_proved(Costs const& optimum) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(published_, [&](auto const& bound) { return bound.second >= optimum[bound.first]; }));
}

void Optimizer::publish(SharedState& shared, Weight lower) {
    published_[fixed_.size()] = lower;
    Costs bounds = fixed_;
    bounds.push_back(lower);
    shared.raise_lower(bounds);
}

// An integer has no cores, and may be far from its optimum. After a call without a verdict, the aim moves to the lower
// bound, where refutations are easy.
void Optimizer::bisect(SharedState& shared, Weight upper, std::int64_t work) {
    constexpr int most_halvings = 8;
    LevelCost& level = levels_[0];
    Costs const known = shared.lower();
    Weight const lower = std::min(upper, known.empty() ? level.offset() : known[0]);
    if (lower == upper) return publish(shared, lower);
    Weight const limit = lower + 1 + (upper - lower - 1) / (Weight{2} << halvings_);
    Verdict const verdict = oracle_.solve({}, {{.work = work}, level.below(limit)});
    if (verdict == Verdict::satisfiable) shared.report(oracle_.model());
    halvings_ = std::clamp(halvings_ + (verdict == Verdict::unknown ? 1 : -1), 0, most_halvings);
    publish(shared, verdict == Verdict::unsatisfiable ? limit : lower);
}

void Optimizer::step(SharedState& shared, Incumbent const& best, std::int64_t work) {
    LevelCost& level = levels_[fixed_.size()];
    Weight const upper = best.costs[fixed_.size()];
    if (oracle_.problem().added.size() > 0 && oracle_.representatives().give_up(oracle_.theory())) cores_.reset();
    if (level.is_integer() && (uses_cores_ || !oracle_.is_incremental())) return bisect(shared, upper, work);
    if (uses_cores_) {
        if (!cores_) last_turn_ = {cores_.emplace(oracle_, level).lower(), work};
        if (cores_->lower() < upper) cores_->step(shared, upper, work);
        return publish(shared, cores_->lower());
    }
    if (!improver_) improver_.emplace(oracle_, level);
    if (lower_credit_ > 0 && fixed_.size() + 1 < levels_.size()) return serve_lower_level(shared, best);
    std::int64_t const before = oracle_.work();
    if (improver_->step(shared, best, upper, work)) publish(shared, upper);
    if (stable_turns_ >= oracle_.tuning().stable_turns && !improver_->is_early() && oracle_.is_incremental())
        lower_credit_ += (oracle_.work() - before) * oracle_.tuning().lower_levels / 100;
}

// The optimum of a level may never be proved, and the levels below would stay as chance has left them.
void Optimizer::serve_lower_level(SharedState& shared, Incumbent const& best) {
    served_level_ = std::max(served_level_, fixed_.size() + 1);
    std::vector<Term> held;
    for (std::size_t level = fixed_.size(); level < served_level_; ++level)
        held.push_back(levels_[level].at_most(best.costs[level]));
    Improver& improver = lower_improvers_.try_emplace(served_level_, oracle_, levels_[served_level_]).first->second;
    std::int64_t const before = oracle_.work();
    bool const improved = improver.step_below(shared, best, best.costs[served_level_], std::move(held));
    lower_credit_ -= 1 + (oracle_.work() - before) / (improved ? 10 : 1);
    if (!improved) served_level_ = (served_level_ + 1) % levels_.size();
    if (improver_) improver_->forget_steering();
}

}  // namespace bvasp::core
