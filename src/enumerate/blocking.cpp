// Enumeration with a blocking clause for each answer set. It is for solver processes, user propagators, and
// heuristics that the descent cannot follow.
#include "engine/direct_engine.hpp"
#include "enumerate/question.hpp"

namespace bvasp::core {
namespace {

class Blocking final : public Question {
public:
    // The best answer set need not be the first by the heuristics, nor the one that propagators last saw.
    explicit Blocking(Team team)
        : team_(team),
          starts_with_incumbent_(
              team.task.optimum.empty() || !team.oracles.is_incremental() ||
              (!team.oracles.problem().guided && team.oracles.problem().user_propagators == nullptr)) {}

    [[nodiscard]] bool is_parallel() const override { return false; }

    void pursue(Turn& turn) override {
        if (std::exchange(starts_with_incumbent_, false)) report(turn.oracle(), team_.shared.incumbent()->model);
        while (turn.goes_on()) {
            Verdict const verdict = turn.search({}, true);
            if (verdict == Verdict::unsatisfiable) return team_.shared.conclude({});
            if (verdict == Verdict::satisfiable) report(turn.decider(), turn.decider().model());
        }
    }

private:
    void report(Oracle const& oracle, Interpretation const& model) {
        auto const passing = oracle.problem().user_propagators != nullptr ? oracle.direct_engine().passing_literals()
                                                                          : std::vector<Term>();
        if (team_.shared.report(model)) oracle.translation().exclude(team_.task, model, passing);
    }

    Team team_;
    bool starts_with_incumbent_;
};

}  // namespace

std::unique_ptr<Question> make_blocking(Team team) { return std::make_unique<Blocking>(team); }

}  // namespace bvasp::core
