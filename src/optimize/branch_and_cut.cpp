#include "optimize/branch_and_cut.hpp"

#include <cmath>

#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr double kinds_under_the_relaxation = 5;

// The work of the task before the relaxation starts.
std::int64_t linear_opening(Team const& team, std::int64_t factor) {
    std::int64_t const least = team.tuning().lp_opening;
    return least > 0 ? factor * least + team.oracles.problem().literals() / work::literals_linearized_per_unit : 0;
}

// The promise that gives it this share beside the others.
double promise_for(double share) { return 100 * share / (1 - share); }

class LinearFinder final : public Subsolver {
public:
    LinearFinder(Team team, LinearSolver& solver) : team_(team), solver_(solver) {}

    double promise() override {
        Tuning const& tuning = team_.tuning();
        std::int64_t const opening = linear_opening(team_, tuning.lp_find_delay);
        if (team_.work < opening) return 0;
        double const youth = static_cast<double>(opening + 1) / static_cast<double>(team_.work + 1);
        return promise_for(percent(tuning.lp_share) * std::pow(youth, percent(tuning.lp_find_decay)));
    }

    void take_turn(Turn& turn) override {
        turn.use(solver_.oracle(team_.task));
        while (turn.goes_on()) {
            Verdict const verdict = solver_.search_without_costs().step(turn.left());
            if (verdict == Verdict::satisfiable && team_.shared.report(turn.oracle().model())) {
                ++turn.record().answer_sets;
                return solver_.note_success(std::nullopt);
            }
            if (verdict != Verdict::unsatisfiable) continue;
            ++turn.record().refutations;
            return team_.shared.conclude(team_.task.assumptions);
        }
    }

private:
    Team team_;
    LinearSolver& solver_;
};

class BranchAndCut final : public Subsolver {
public:
    BranchAndCut(Optimization& optimization, LinearSolver& solver, LinearOutlook& outlook,
                 std::vector<Neighbourhood::Kind> const& kinds)
        : optimization_(optimization), solver_(solver), outlook_(outlook) {
        for (Neighbourhood::Kind const kind : kinds) neighbourhoods_.emplace_back(kind, tuning_);
    }

    double promise() override {
        auto const gap = optimization_.gap();
        if (!gap || team_.work < linear_opening(team_, 1)) return 0;
        bool const is_known = outlook_.level == gap->level && outlook_.share > 0;
        auto const patience = static_cast<double>(tuning_.lp_nearby_patience);
        double const odds =
            is_known && outlook_.in_tree ? patience / (patience + static_cast<double>(outlook_.failures)) : 0;
        double const own = neighbourhoods_.empty()
                               ? 1
                               : odds * static_cast<double>(neighbourhoods_.size()) / kinds_under_the_relaxation;
        return promise_for(is_known ? outlook_.share.load() : percent(tuning_.lp_share)) * own / (1 + odds);
    }

    void take_turn(Turn& turn) override {
        turn.use(solver_.oracle(team_.task));
        while (auto const gap = optimization_.next(turn)) {
            LinearSearch& search = solver_.search_below(gap->proved());
            search.improve_on(gap->best->model);
            bool const is_nearby = !neighbourhoods_.empty() && search.has_dived();
            Verdict const verdict =
                is_nearby ? search_nearby(turn.oracle(), search, gap->best->model) : search.step(turn.left());
            if (verdict == Verdict::satisfiable) optimization_.report(turn, *gap, turn.oracle().model());
            Weight const lower = verdict == Verdict::unsatisfiable ? gap->upper : search.lower();
            judge(search, *gap, lower);
            optimization_.raise_lower(turn, *gap, lower);
        }
    }

private:
    // Never Verdict::unsatisfiable.
    Verdict search_nearby(Oracle const& oracle, LinearSearch& search, Interpretation const& best) {
        Neighbourhood& neighbourhood = neighbourhoods_[random_() % neighbourhoods_.size()];
        std::vector<Term> assumptions;
        neighbourhood.draw({oracle, *search.level(), best, nullptr, &search.root_values()}, random_, assumptions);
        Verdict const verdict = search.solve(assumptions, {tuning_.lp_nearby_conflicts});
        neighbourhood.note(verdict, tuning_);
        outlook_.failures = verdict == Verdict::satisfiable ? 0 : outlook_.failures + 1;
        return verdict == Verdict::satisfiable ? verdict : Verdict::unknown;
    }

    void judge(LinearSearch const& search, Optimization::Gap const& gap, Weight lower) {
        auto const bound = static_cast<double>(lower - search.level()->offset());
        auto const cost = static_cast<double>(gap.upper - search.level()->offset());
        bool const is_strong = bound > 0 && bound >= percent(tuning_.lp_strong) * cost;
        bool const leads = lower >= gap.lower;
        if (is_strong) solver_.note_success(gap.level);
        double share = percent(tuning_.lp_share) * (search.has_branched() ? percent(tuning_.lp_idle_share) : 1);
        if (leads && !search.has_branched() && bound >= percent(tuning_.lp_promising) * cost)
            share = percent(tuning_.lp_leading_share) / 2;
        outlook_.share = leads && is_strong ? percent(tuning_.lp_leading_share) : share;
        if (outlook_.level.exchange(gap.level) != gap.level) outlook_.failures = 0;
        outlook_.in_tree = search.has_dived();
    }

    Optimization& optimization_;
    Team const& team_ = optimization_.team();
    Tuning const& tuning_ = team_.tuning();
    LinearSolver& solver_;
    LinearOutlook& outlook_;
    std::vector<Neighbourhood> neighbourhoods_;
    std::mt19937 random_{team_.oracles.settings().seed};
};

}  // namespace

std::unique_ptr<Subsolver> make_linear_finder(Team team, LinearSolver& solver) {
    return team.task.optimum.empty() && solver.suits(false) ? std::make_unique<LinearFinder>(team, solver) : nullptr;
}

std::unique_ptr<Subsolver> make_branch_and_cut(Optimization& optimization, LinearSolver& solver, LinearOutlook& outlook,
                                               std::vector<Neighbourhood::Kind> const& kinds) {
    return solver.suits(true) ? std::make_unique<BranchAndCut>(optimization, solver, outlook, kinds) : nullptr;
}

}  // namespace bvasp::core
