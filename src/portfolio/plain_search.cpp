#include "portfolio/plain_search.hpp"

namespace bvasp::core {
namespace {

class PlainSearch final : public Subsolver {
public:
    PlainSearch(Team team, Question& question, Profile profile) : team_(team), question_(question), profile_(profile) {}

    double promise() override {
        bool const has_choice = team_.oracles.settings().engines == Engines::automatic;
        if (has_choice && engine_of(profile_) == Engines::sat && question_.needs_cheap_calls()) return 0;
        double const by_threads = percent(team_.tuning().direct_weight) * static_cast<double>(team_.oracles.threads());
        double const weight = engine_of(profile_) == Engines::direct ? std::max(1.0, by_threads) : 1;
        return 100 * weight * team_.oracles.engine_share(profile_);
    }
    void take_turn(Turn& turn) override { question_.pursue(turn); }

private:
    Team team_;
    Question& question_;
    Profile profile_;
};

class RelaxedSearch final : public Subsolver {
public:
    RelaxedSearch(Team team, Question& question, LinearSolver& linear)
        : team_(team), question_(question), linear_(linear) {}

    double promise() override { return question_.needs_cheap_calls() ? 0 : 100; }
    void take_turn(Turn& turn) override {
        linear_.serve_listing(turn, team_.task);
        question_.pursue(turn);
    }

private:
    Team team_;
    Question& question_;
    LinearSolver& linear_;
};

}  // namespace

std::unique_ptr<Subsolver> make_plain_search(Team team, Question& question, Profile profile) {
    return std::make_unique<PlainSearch>(team, question, profile);
}

std::unique_ptr<Subsolver> make_relaxed_search(Team team, Question& question, LinearSolver& linear) {
    bool const helps = team.task.goal != Task::Goal::enumerate && linear.can_list(team.task);
    return helps ? std::make_unique<RelaxedSearch>(team, question, linear) : nullptr;
}

}  // namespace bvasp::core
