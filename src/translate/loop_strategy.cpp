#include "translate/loop_strategy.hpp"

#include <absl/container/flat_hash_set.h>

#include "base/fail.hpp"
#include "translate/paths.hpp"
#include "translate/ranking.hpp"
#include "translate/stages.hpp"

namespace bvasp::core {
namespace {

// As when a chosen set of vertices must be connected: the rules on the loops have about one condition to an atom.
bool chooses_vertices(Structure const& structure, Component component) {
    auto const atoms = structure.atoms(component);
    absl::flat_hash_set<Atom> conditions;
    structure.for_internal_rules(component, [&](Atom head, RuleId /*id*/, Rule const& rule) {
        for (Literal const literal : rule.body) {
            if (!structure.is_premise(literal, head)) conditions.insert(literal.id());
        }
    });
    return conditions.size() <= atoms.size() + atoms.size() / 8;
}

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
            eliminate(component, elimination, plan);
            if (plan.complete) continue;
            ++lazy_components_;
            stalls_[component].next_try = tuning.stall_rounds;
        }
    }
}

void LoopStrategy::note_round(Component component) {
    Stall& stall = stalls_[component];
    if (std::exchange(stall.search, search_) != search_) stall.rounds = 0;
    if (++stall.rounds != stall.next_try) return;
    std::int64_t const most = completion_.tuning().stall_triangles;
    std::int64_t const spent =
        completion_.tuning().round_triangles * stall.rounds * std::ssize(completion_.structure().atoms(component));
    Elimination elimination(completion_, component);
    EliminationPlan const plan = elimination.plan({0, std::min(spent, most)});
    stall.next_try = plan.complete || spent >= most ? 0 : 2 * stall.rounds;
    if (!plan.complete) return;
    Theory::StandIns const stand_ins(completion_.theory());
    eliminate(component, elimination, plan);
    --lazy_components_;
}

void LoopStrategy::eliminate(Component component, Elimination& elimination, EliminationPlan const& plan) {
    Structure const& structure = completion_.structure();
    Theory const& theory = completion_.theory();
    Tuning const& tuning = completion_.tuning();
    if (plan.complete && plan.widest > tuning.narrow && tuning.fixpoints > 0 &&
        theory.style() == Theory::Style::fused) {
        bool const linear = structure.is_linear(component);
        std::int64_t const paths = std::ssize(plan.triangles);
        // Acyclicity would add a choice of arcs that the program does not have. In a large component that is the
        // lesser evil: a solver finds a long path through the gates in quadratic time.
        bool const small =
            std::ssize(structure.atoms(component)) <= tuning.small_component && paths <= tuning.large_fixpoint;
        if (linear && small && chooses_vertices(structure, component))
            return add_paths(completion_, component, elimination, plan);
        std::int64_t const stages = linear ? 0 : size_of_stages(structure, component);
        bool const by_stages = !linear && stages <= tuning.large_fixpoint;
        waiting_.push_back({component, by_stages});
        waiting_gates_ += by_stages ? stages : paths;
    }
    std::size_t const before = theory.node_count();
    elimination.add(plan);
    for (Node const node : IdRange<Node>(before, theory.node_count())) {
        if (theory.kind(node) == Theory::Kind::symbol) new_symbols_.emplace_back(node);
    }
}

std::optional<std::int64_t> LoopStrategy::conflicts_worth_fixpoints() const {
    if (waiting_.empty()) return std::nullopt;
    std::int64_t const least = completion_.tuning().fixpoints - 1;
    return std::max(least, least * waiting_gates_ / std::max<std::int64_t>(1, completion_.tuning().small_fixpoint));
}

void LoopStrategy::add_fixpoints() {
    Theory::StandIns const stand_ins(completion_.theory());
    for (auto const [component, by_stages] : std::exchange(waiting_, {})) {
        if (by_stages) {
            add_stages(completion_, component);
        } else {
            Elimination const elimination(completion_, component);
            add_paths(completion_, component, elimination, elimination.plan({}));
        }
    }
    waiting_gates_ = 0;
}

}  // namespace bvasp::core
