#include "translate/loop_strategy.hpp"

#include "base/fail.hpp"
#include "translate/elimination.hpp"
#include "translate/ranking.hpp"

namespace bvasp::core {
namespace {

// As in a transitive closure. Hardly a vertex could be eliminated, and the arcs alone would outweigh the completion.
bool is_dense(Elimination const& elimination, std::size_t atoms, Tuning const& tuning) {
    constexpr std::size_t atoms_of_a_large_component = 2000;
    return elimination.arc_count() >=
           tuning.dense_degree * static_cast<std::int64_t>(std::max(atoms, atoms_of_a_large_component));
}

}  // namespace

void LoopStrategy::validate(Loops loops, Strong strong) {
    if ((strong.local || strong.global) && loops != Loops::rank)
        fail("strong ranking (-l, -g) applies only to --loops=rank");
}

LoopStrategy::LoopStrategy(Completion& completion, Loops loops, Strong strong)
    : completion_(completion), stalls_(completion.structure().component_count() + 1) {
    Structure const& structure = completion.structure();
    Tuning const& tuning = completion.tuning();
    for (Component const component : structure.components()) {
        if (structure.has_head_cycle(component) || loops == Loops::lazy) {
            ++lazy_components_;
        } else if (loops == Loops::rank) {
            add_ranking(completion, component, strong);
        } else {
            Elimination elimination(completion, component);
            if (loops == Loops::automatic && is_dense(elimination, structure.atoms(component).size(), tuning)) {
                for (Atom const atom : structure.atoms(component)) completion.restore_support(atom);
                ++lazy_components_;
                continue;
            }
            EliminationLimits const cheap{tuning.degree_product, tuning.triangles_per_arc * elimination.arc_count()};
            EliminationPlan const plan = elimination.plan(loops == Loops::eliminate ? EliminationLimits{} : cheap);
            elimination.add(plan);
            if (plan.complete) continue;
            ++lazy_components_;
            stalls_[component].next_try = tuning.stall_rounds;
        }
    }
}

void LoopStrategy::note_round(Component component) {
    constexpr std::int64_t triangles_worth_an_atom_a_round = 4;
    Stall& stall = stalls_[component];
    if (std::exchange(stall.search, search_) != search_) stall.rounds = 0;
    if (++stall.rounds != stall.next_try) return;
    std::int64_t const most = completion_.tuning().stall_triangles;
    std::int64_t const spent =
        triangles_worth_an_atom_a_round * stall.rounds * std::ssize(completion_.structure().atoms(component));
    Elimination elimination(completion_, component);
    EliminationPlan const plan = elimination.plan({0, std::min(spent, most)});
    stall.next_try = plan.complete || spent >= most ? 0 : 2 * stall.rounds;
    if (!plan.complete) return;
    elimination.add(plan);
    --lazy_components_;
}

}  // namespace bvasp::core
