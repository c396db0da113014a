#include "enumerate/question.hpp"

namespace bvasp::core {

std::unique_ptr<Question> make_question(Team team) {
    if (team.task.goal == Task::Goal::find) return make_first_answer(team);
    if (!team.oracles.is_first_rank()) return nullptr;
    switch (team.task.goal) {
        case Task::Goal::enumerate: return make_blocking(team);
        case Task::Goal::brave:
        case Task::Goal::cautious: return make_consequences(team);
        case Task::Goal::minimal: return make_minimal(team);
        default: return nullptr;
    }
}

}  // namespace bvasp::core
