#include "optimize/branch_and_cut.hpp"

namespace bvasp::core {
namespace {

constexpr double kinds_under_the_relaxation = 5;

class BranchAndCut final : public Subsolver {
public:
    BranchAndCut(Optimization& optimization, LinearSolver& solver, LinearOutlook& outlook,
                 std::vector<Neighbourhood::Kind> const& kinds)
        : optimization_(optimization), solver_(solver), outlook_(outlook) {
        for (Neighbourhood::Kind const kind : kinds) neighbourhoods_.emplace_back(kind, tuning_);
    }

    double promise() override {
        auto const& gap = optimization_.gap();
        if (!gap || team_.work < solver_.opening(1)) return 0;
        if (outlook_.abandoned == gap->level) return 0;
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
                is_nearby ? search_nearby(turn, search, gap->best->model) : search.step(turn.left());
            if (verdict == Verdict::satisfiable) optimization_.report(turn, *gap, turn.oracle().model());
            Weight const lower = verdict == Verdict::unsatisfiable ? gap->upper : search.lower();
            judge(search, *gap, lower);
            optimization_.raise_lower(turn, *gap, lower);
            if (outlook_.abandoned == gap->level) return solver_.drop_search();
        }
    }

private:
    // Never Verdict::unsatisfiable.
    Verdict search_nearby(Turn& turn, LinearSearch& search, Interpretation const& best) {
        Neighbourhood& neighbourhood = neighbourhoods_[random_() % neighbourhoods_.size()];
        std::vector<Term> assumptions;
        neighbourhood.draw({turn.oracle(), *search.level(), best, nullptr, &search.root_values()}, random_,
                           assumptions);
        std::int64_t const work = turn.left() + team_.work / 100 * tuning_.lp_nearby_work;
        Verdict const verdict = search.solve(assumptions, {.conflicts = tuning_.lp_nearby_conflicts, .work = work});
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
        bool const is_promising = bound >= percent(tuning_.lp_promising) * cost;
        if (leads && !search.has_branched() && is_promising) share = percent(tuning_.lp_leading_share) / 2;
        if (search.has_branched() && !is_promising && team_.oracles.is_thrifty()) outlook_.abandoned = gap.level;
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

std::unique_ptr<Subsolver> make_branch_and_cut(Optimization& optimization, LinearSolver& solver, LinearOutlook& outlook,
                                               std::vector<Neighbourhood::Kind> const& kinds) {
    return solver.suits(optimization.team().task) ? std::make_unique<BranchAndCut>(optimization, solver, outlook, kinds)
                                                  : nullptr;
}

}  // namespace bvasp::core
