#include "optimize/linear_finder.hpp"

#include <cmath>

namespace bvasp::core {
namespace {

class LinearFinder final : public Subsolver {
public:
    LinearFinder(Team team, LinearSolver& solver)
        : team_(team),
          solver_(solver),
          leading_work_(tuning_.lp_repeat_work * solver.history.refuting_work),
          misses_(leading_work_ > 0 ? 0 : std::min(solver.history.misses, tuning_.lp_most_misses)) {}

    double promise() override {
        if (spent_ < leading_work_ && !is_done_) return promise_for(percent(tuning_.lp_leading_share));
        std::int64_t const opening = solver_.opening(tuning_.lp_find_delay);
        bool const is_test_due = team_.work >> misses_ >= opening;
        if (team_.work < opening || is_done_ || (!branches_ && !is_test_due)) return 0;
        double const youth = static_cast<double>(opening + 1) / static_cast<double>(team_.work + 1);
        double const share = percent(tuning_.lp_share) * std::pow(youth, percent(tuning_.lp_find_decay));
        bool const seeks_shortage = is_test_due && adds_rows_ && spent_ < tuning_.lp_shortage_work + solver_.opening(0);
        return promise_for(std::max(share, seeks_shortage ? percent(tuning_.lp_shortage_share) : 0));
    }

    void take_turn(Turn& turn) override {
        turn.use(solver_.oracle(team_.task));
        LinearSearch& search = solver_.search_without_costs(team_.task);
        solver_.history.misses = misses_ + 1;
        while (!is_done_ && turn.goes_on()) {
            Verdict const verdict = search.step(turn.left());
            if (verdict == Verdict::unsatisfiable) {
                ++turn.record().refutations;
                solver_.history = {std::max(solver_.history.refuting_work, spent_ + turn.spent()), 0};
                return team_.shared.conclude(turn.oracle().core_among(team_.task.assumptions));
            }
            if (verdict == Verdict::satisfiable && may_answer_ && team_.shared.report(turn.oracle().model())) {
                ++turn.record().answer_sets;
                return solver_.note_success(std::nullopt);
            }
            adds_rows_ = search.is_adding_rows();
            is_done_ = (verdict == Verdict::satisfiable && !may_answer_) || (search.has_branched() && !branches_);
        }
        spent_ += turn.spent();
    }

private:
    Team team_;
    Tuning const& tuning_ = team_.tuning();
    LinearSolver& solver_;
    std::int64_t leading_work_;
    std::int64_t misses_;
    // The relaxation's decisions follow neither heuristics nor random signs, so with those it only refutes.
    bool may_answer_ = !team_.oracles.problem().guided && !team_.oracles.settings().samples();
    bool branches_ = may_answer_ && solver_.has_knapsacks();
    std::atomic<std::int64_t> spent_ = 0;
    std::atomic<bool> adds_rows_ = true;
    std::atomic<bool> is_done_ = false;
};

}  // namespace

std::unique_ptr<Subsolver> make_linear_finder(Team team, LinearSolver& solver) {
    return team.task.optimum.empty() && solver.suits(team.task) ? std::make_unique<LinearFinder>(team, solver)
                                                                : nullptr;
}

}  // namespace bvasp::core
