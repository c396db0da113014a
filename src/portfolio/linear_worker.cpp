#include "portfolio/linear_worker.hpp"

#include "portfolio/task_scope.hpp"
#include "program/implications.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t literals_per_unit = 25;  // To translate the program and build the relaxation.
constexpr std::int64_t growth_between_finds = 6;
constexpr double strong_bound = 0.7;  // As a share of the way from no bound at all to the best costs.
constexpr double promising_bound = 0.3;
constexpr std::size_t most_integer_rows = 2000;
constexpr double fading = 0.85;

bool is_knapsack(Rule const& rule) { return rule.weighted && rule.lower > 2 && !is_at_most_one(rule); }

double percent(std::int64_t number) { return static_cast<double>(number) / 100; }

}  // namespace

// Selections have weak rows, and a restart loses a tree that was expensive.
LinearWorker::LinearWorker(Context context, Settings settings) : context_(context), settings_(std::move(settings)) {
    settings_.engines = Engines::direct;
    settings_.tuning.apply("factor=0,mode_conflicts=0,restart=100000,reduce=5000,save_phases=0");
    settings_.linear = true;
}

std::optional<std::int64_t> LinearWorker::patience(Task const& task) {
    Problem const& problem = context_.problem;
    Tuning const& tuning = settings_.tuning;
    auto const literals = static_cast<std::int64_t>(problem.structure.rules().literal_count());
    bool const finds = task.goal == Task::Goal::find && task.optimum.empty() && !problem.guided && !settings_.samples();
    // Differences alone come from schedules, whose relaxations say nothing.
    if (!problem.integers.empty() &&
        (problem.integers.constraints.size() > most_integer_rows || problem.integers.has_only_differences()))
        return std::nullopt;
    if ((!finds && task.goal != Task::Goal::optimize) || literals > tuning.lp_literals) return std::nullopt;
    if (std::exchange(seen_scope_, task.scope) != task.scope || seen_goal_ != task.goal) {
        seen_goal_ = task.goal;
        share_ = percent(tuning.lp_share);
        credit_ = 0;
        others_work_ = 0;
        next_turn_ = (finds ? tuning.lp_opening * 4 : tuning.lp_opening) +
                     (tuning.lp_opening > 0 ? literals / literals_per_unit : 0);
    }
    RuleSet const& rules = problem.structure.rules();
    for (RuleId const id : rules.ids(std::exchange(extent_, rules.extent())))
        has_sums_ = has_sums_ || is_knapsack(rules[id]);
    if (finds && !has_sums_ && problem.integers.empty()) return std::nullopt;
    return std::max<std::int64_t>(1, next_turn_ - others_work_);
}

void LinearWorker::enter_scope(Task const& task) {
    search_.reset();
    found_ = false;
    useful_level_.reset();
    if (!oracle_) oracle_.emplace(context_, settings_);
    open_task_scope(*oracle_, levels_, task);
    scope_ = task.scope;
}

void LinearWorker::follow(Task const& task, SharedState& shared, std::int64_t work) {
    others_work_ += work;
    credit_ += static_cast<double>(work) * share_ / (1 - share_);
    if (others_work_ < next_turn_ || credit_ < 0) return;
    if (scope_ != task.scope) enter_scope(task);
    std::int64_t const start = oracle_->work();
    auto const left = [&] { return start + 1 + std::llround(credit_) - oracle_->work(); };
    if (task.goal == Task::Goal::find) {
        while (left() > 0 && !context_.stop.raised()) find(task, shared, left());
        share_ /= 2;
        next_turn_ = growth_between_finds * others_work_;
    } else {
        while (left() > 0 && !context_.stop.raised() && improve(shared, left())) continue;
        judge(shared);
        next_turn_ = others_work_ + others_work_ / 8;
    }
    credit_ -= static_cast<double>(oracle_->work() - start);
}

void LinearWorker::find(Task const& task, SharedState& shared, std::int64_t work) {
    if (!search_ || level_ != nullptr) search_.emplace(*oracle_, level_ = nullptr, context_.monitor);
    oracle_->add_work(1);
    Verdict const verdict = search_->step(nullptr, work);
    if (verdict == Verdict::satisfiable) found_ = shared.report(oracle_->model());
    if (verdict == Verdict::unsatisfiable) shared.conclude(task.assumptions);
}

// Returns false if it has nothing to do.
bool LinearWorker::improve(SharedState& shared, std::int64_t work) {
    Costs bounds = shared.lower();
    auto const best = shared.incumbent();
    auto const proved = static_cast<std::size_t>(std::ranges::mismatch(bounds, best->costs).in1 - bounds.begin());
    if (proved == best->costs.size() || proved + 1 < bounds.size()) return false;
    bounds.resize(proved);
    levels_->fix_levels(bounds);
    if (!search_ || level_ != levels_->open_level()) {
        search_.emplace(*oracle_, level_ = levels_->open_level(), context_.monitor);
        share_ = std::max(share_, percent(settings_.tuning.lp_share));
    }
    oracle_->add_work(1);
    Verdict const verdict = search_->step(&best->model, work);
    if (verdict == Verdict::satisfiable) improved_ = shared.report(oracle_->model());
    bounds.push_back(verdict == Verdict::unsatisfiable ? best->costs[proved]
                                                       : std::min(search_->lower(), best->costs[proved]));
    auto const rise = static_cast<double>(bounds.back() - level_->offset());
    if (rise > 0 && rise >= strong_bound * static_cast<double>(best->costs[proved] - level_->offset()))
        useful_level_ = proved;
    shared.raise_lower(bounds);
    return true;
}

std::optional<Assistant> LinearWorker::assist(Task const& task) {
    if (scope_ != task.scope || !(found_ || useful_level_)) return std::nullopt;
    // What the last search has fixed and cut off holds only below the optimum.
    search_.reset();
    if (levels_) levels_->fix_levels(task.optimum);
    LinearSearch& search =
        search_.emplace(*oracle_, level_ = useful_level_ ? &levels_->level(*useful_level_) : nullptr, context_.monitor);
    if (useful_level_) search.keep_to(task.optimum[*useful_level_]);
    return Assistant{&*oracle_, std::bind_front(&LinearSearch::seek, &search)};
}

void LinearWorker::judge(SharedState& shared) {
    if (!search_ || level_ == nullptr) return;
    Tuning const& tuning = settings_.tuning;
    auto const bound = static_cast<double>(search_->lower() - level_->offset());
    auto const cost = static_cast<double>(level_->cost(shared.incumbent()->model) - level_->offset());
    Costs const lower = shared.lower();
    bool const leads = !lower.empty() && search_->lower() >= lower.back();
    if (leads && (bound >= strong_bound * cost || std::exchange(improved_, false))) {
        share_ = percent(tuning.lp_leading_share);
    } else if (leads && bound >= promising_bound * cost && !search_->is_branching()) {
        share_ = percent(tuning.lp_leading_share) / 2;
    } else {
        share_ = std::max(percent(tuning.lp_share) / (search_->is_branching() ? 4 : 1),
                          std::min(share_, 2 * percent(tuning.lp_share)) * fading);
    }
}

}  // namespace bvasp::core
