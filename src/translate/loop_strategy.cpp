#include "translate/loop_strategy.hpp"

#include "base/fail.hpp"
#include "translate/ranking.hpp"

namespace bvasp::core {
namespace {

// As in a transitive closure. Hardly a vertex could be eliminated, and the arcs alone would outweigh the completion.
bool is_dense(Elimination const& elimination, std::size_t atoms, Tuning const& tuning) {
    return elimination.arc_count() >=
           tuning.dense_degree * std::max(static_cast<std::int64_t>(atoms), tuning.large_component);
}

}  // namespace

void LoopStrategy::validate(Loops loops, Strong strong) {
    if ((strong.local || strong.global) && loops != Loops::rank)
        refuse("strong ranking (-l, -g) applies only to --loops=rank");
}

void LoopStrategy::extend() {
    Theory::StandIns const stand_ins(completion_.theory());
    Structure const& structure = completion_.structure();
    Tuning const& tuning = completion_.tuning();
    for (Component const component : structure.components(stalls_.size() - 1)) {
        stalls_.emplace_back();
        if (structure.has_head_cycle(component) || loops_ == Loops::lazy) {
            ++lazy_components_;
        } else if (loops_ == Loops::rank) {
            add_ranking(completion_, component, strong_);
        } else {
            Elimination elimination(completion_, component);
            if (loops_ == Loops::automatic && is_dense(elimination, structure.atoms(component).size(), tuning)) {
                completion_.restore_support(component);
                ++lazy_components_;
                continue;
            }
            EliminationLimits const cheap{tuning.degree_product, tuning.triangles_per_arc * elimination.arc_count()};
            EliminationPlan const plan = elimination.plan(loops_ == Loops::eliminate ? EliminationLimits{} : cheap);
            elimination.add(plan);
            if (plan.complete) continue;
            ++lazy_components_;
            stalls_[component].next_try = tuning.stall_rounds;
        }
    }
}

void LoopStrategy::note_round(Component component) {
    Theory::StandIns const stand_ins(completion_.theory());
    Stall& stall = stalls_[component];
    if (std::uint64_t const search = search_; std::exchange(stall.search, search) != search) stall.rounds = 0;
    if (++stall.rounds != stall.next_try) return;
    std::int64_t const most = completion_.tuning().stall_triangles;
    std::int64_t const spent =
        completion_.tuning().round_triangles * stall.rounds * std::ssize(completion_.structure().atoms(component));
    Elimination elimination(completion_, component);
    EliminationPlan const plan = elimination.plan({0, std::min(spent, most)});
    stall.next_try = plan.complete || spent >= most ? 0 : 2 * stall.rounds;
    if (!plan.complete) return;
    elimination.add(plan);
    --lazy_components_;
}

}  // namespace bvasp::core
