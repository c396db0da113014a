#include "portfolio/subsolvers.hpp"

#include "enumerate/enumeration.hpp"
#include "enumerate/warm_start.hpp"
#include "optimize/linear_finder.hpp"
#include "optimize/neighbourhood_search.hpp"
#include "portfolio/local_search.hpp"
#include "portfolio/plain_search.hpp"
#include "portfolio/symmetry_search.hpp"

namespace bvasp::core {
namespace {

using Made = std::unique_ptr<Subsolver>;
using Kind = Neighbourhood::Kind;

Made plain(TaskState& state, Profile profile) {
    if (!state.question) return nullptr;
    return make_plain_search(state.team, *state.question, profile);
}

Made in_relaxation(TaskState& state, Profile /*profile*/) {
    if (!state.question) return nullptr;
    if (state.team.task.goal == Task::Goal::find) return make_linear_finder(state.team, state.linear);
    return make_relaxed_search(state.team, *state.question, state.linear);
}

Made symmetries(TaskState& state, Profile /*profile*/) { return make_symmetry_search(state.team); }

Made local_search(TaskState& state, Profile /*profile*/) {
    return make_local_search(state.team, state.optimization ? &*state.optimization : nullptr);
}

Made warm_start(TaskState& state, Profile /*profile*/) { return make_warm_start(state.team); }

Made enumeration(TaskState& state, Profile /*profile*/) { return std::move(state.enumeration); }

template <auto make>
Made optimizing(TaskState& state, Profile profile) {
    return state.optimization ? make(*state.optimization, profile) : nullptr;
}

template <Kind kind>
Made nearby(TaskState& state, Profile /*profile*/) {
    return state.optimization ? make_neighbourhood_search(*state.optimization, kind) : nullptr;
}

Made lower_levels(TaskState& state, Profile /*profile*/) {
    return state.optimization ? make_lower_level_search(*state.optimization) : nullptr;
}

template <Kind... kinds>
Made branch_and_cut(TaskState& state, Profile /*profile*/) {
    return state.optimization ? make_branch_and_cut(*state.optimization, state.linear, state.outlook, {kinds...})
                              : nullptr;
}

struct Row {
    std::string_view name;  // As --stats shows it.
    Profile profile;
    std::size_t least_threads;
    Made (*make)(TaskState&, Profile);  // Null if the subsolver has no part in the task.
};

// Where several are ready, the earlier one has its turn first.
constexpr auto rows = std::to_array<Row>({
    {"start from an earlier answer", Profile::direct, 1, warm_start},
    {"symmetry detection", Profile::none, 1, symmetries},
    {"direct search", Profile::direct, 1, plain},
    {"CaDiCaL", Profile::cadical, 1, plain},
    {"CaDiCaL, second profile", Profile::second_cadical, 4, plain},
    {"direct search, second profile", Profile::second_direct, 3, plain},
    {"CaDiCaL, third profile", Profile::third_cadical, 6, plain},
    {"search with the relaxation", Profile::relaxation, 1, in_relaxation},
    {"enumeration", Profile::direct, 1, enumeration},
    {"cores", Profile::direct, 1, optimizing<make_core_search>},
    {"bisection", Profile::direct, 1, optimizing<make_bisection>},
    {"branch and bound", Profile::second_direct, 1, optimizing<make_branch_and_bound>},
    {"neighbourhoods: random atoms", Profile::second_direct, 1, nearby<Kind::scattered>},
    {"neighbourhoods: adjacent atoms", Profile::second_direct, 1, nearby<Kind::run>},
    {"neighbourhoods: avoided costs", Profile::second_direct, 1, nearby<Kind::costs>},
    {"neighbourhoods: one cost less", Profile::second_direct, 1, nearby<Kind::drop>},
    {"neighbourhoods: window of time", Profile::second_direct, 1, nearby<Kind::window>},
    {"neighbourhoods: machines", Profile::second_direct, 1, nearby<Kind::machine>},
    {"neighbourhoods: crossover", Profile::second_direct, 2, nearby<Kind::crossover>},
    {"neighbourhoods: lower priorities", Profile::second_direct, 1, lower_levels},
    {"local search", Profile::direct, 1, local_search},
    {"cores in CaDiCaL", Profile::cadical, 1, optimizing<make_core_search>},
    {"bisection in CaDiCaL", Profile::cadical, 1, optimizing<make_bisection>},
    {"branch and bound in CaDiCaL", Profile::second_cadical, 1, optimizing<make_branch_and_bound>},
    {"branch and cut", Profile::relaxation, 1, branch_and_cut<>},
    {"branch and cut: near the relaxation", Profile::relaxation, 1, branch_and_cut<Kind::rounded>},
    {"branch and cut: near both", Profile::relaxation, 1, branch_and_cut<Kind::relaxed>},
    {"branch and cut: near the best", Profile::relaxation, 1, branch_and_cut<Kind::scattered, Kind::run, Kind::costs>},
});

}  // namespace

TaskState::TaskState(Team given, CostLevels* levels, LinearSolver& solver) : team(given), linear(solver) {
    if (team.task.goal == Task::Goal::optimize) optimization.emplace(team, *levels);
    if (team.task.goal == Task::Goal::enumerate) enumeration = make_enumeration(team, linear);
    if (!optimization && !enumeration) question = make_question(team);
}

std::vector<Scheduler::Entry> TaskState::make_subsolvers() {
    std::vector<Scheduler::Entry> entries;
    entries.reserve(rows.size());
    for (Row const& row : rows)
        entries.push_back(
            {row.name, row.profile, threads() >= row.least_threads ? row.make(*this, row.profile) : nullptr});
    return entries;
}

}  // namespace bvasp::core
