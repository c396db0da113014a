#include "translate/loop_strategy.hpp"

#include "translate/elimination.hpp"
#include "translate/ranking.hpp"

namespace bvasp::core {

LoopStrategy::LoopStrategy(Completion& completion, Loops loops, Strong strong)
    : completion_(completion), rounds_left_(completion.structure().component_count() + 1) {
    Structure const& structure = completion.structure();
    Tuning const& tuning = completion.tuning();
    for (Component const component : structure.components()) {
        if (structure.has_head_cycle(component) || loops == Loops::lazy) {
            ++lazy_components_;
        } else if (loops == Loops::rank) {
            add_ranking(completion, component, strong);
        } else {
            Elimination elimination(completion, component);
            EliminationLimits const cheap{tuning.degree_product, tuning.triangles_per_arc * elimination.arc_count()};
            EliminationPlan const plan = elimination.plan(loops == Loops::eliminate ? EliminationLimits{} : cheap);
            elimination.add(plan);
            if (plan.complete) continue;
            ++lazy_components_;
            rounds_left_[component] = tuning.stall_rounds;
        }
    }
}

void LoopStrategy::note_round(Component component) {
    if (--rounds_left_[component] != 0) return;
    Elimination elimination(completion_, component);
    EliminationPlan const plan = elimination.plan({0, completion_.tuning().stall_triangles});
    if (!plan.complete) return;
    elimination.add(plan);
    --lazy_components_;
}

}  // namespace bvasp::core
