#include "enumerate/enumeration.hpp"

#include <thread>

#include "enumerate/descent.hpp"

namespace bvasp::core {
namespace {

void wait_for_cubes() { std::this_thread::sleep_for(std::chrono::microseconds(300)); }

class Enumeration final : public Subsolver {
public:
    Enumeration(Team team, LinearSolver& linear)
        : team_(team), linear_(linear), needs_leader_(team.oracles.is_first_rank()) {}

    double promise() override { return 100; }

    void take_turn(Turn& turn) override {
        bool const leads = needs_leader_.exchange(false);
        bool const has_relaxation = leads && linear_.can_list(team_.task);
        std::optional<JointSearch> joint;
        std::optional<Descent> descent;
        while (std::optional<Cube> const cube = next_cube(leads)) {
            if (!descent) {
                joint.emplace(team_, turn.oracle(), has_relaxation ? &linear_ : nullptr);
                descent.emplace(turn.oracle(), *joint, team_.task, team_.shared);
            }
            Descent::Outcome const outcome = descent->enumerate(*cube, leads || team_.task.optimum.empty());
            turn.record().answer_sets += descent->take_count();
            if (outcome != Descent::Outcome::stopped) team_.shared.finish_cube();
            if (outcome != Descent::Outcome::finished) break;
        }
        while (!stop_.raised()) wait_for_cubes();
    }

private:
    // Nothing on a stop. The cube of the whole task is left to the leader.
    std::optional<Cube> next_cube(bool leads) {
        for (; !stop_.raised(); wait_for_cubes()) {
            std::optional<Cube> cube = team_.shared.take_cube();
            if (!cube) continue;
            if (leads || !cube->literals.empty()) return cube;
            team_.shared.give_cube(*cube);
            team_.shared.finish_cube();
        }
        return std::nullopt;
    }

    Team team_;
    Stop const& stop_ = team_.oracles.context().stop;
    LinearSolver& linear_;
    std::atomic<bool> needs_leader_;
};

}  // namespace

std::unique_ptr<Subsolver> make_enumeration(Team team, LinearSolver& linear) {
    return Descent::suits(team.oracles, team.task) ? std::make_unique<Enumeration>(team, linear) : nullptr;
}

}  // namespace bvasp::core
