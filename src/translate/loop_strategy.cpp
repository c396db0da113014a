#include "translate/loop_strategy.hpp"

#include <absl/container/flat_hash_set.h>

#include "base/fail.hpp"
#include "translate/paths.hpp"
#include "translate/ranking.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t triangles_of_a_small_circuit = 4000;
constexpr std::int64_t triangles_of_a_large_circuit = 300'000;

// As when a chosen set of vertices must be connected: each rule has one premise at most, and there is about one
// condition to an atom. Paths are exact there, and acyclicity would add a choice of arcs that the program lacks.
bool chooses_vertices(Structure const& structure, Component component) {
    auto const atoms = structure.atoms(component);
    absl::flat_hash_set<Atom> conditions;
    for (Atom const head : atoms) {
        for (RuleId const id : structure.definition(head)) {
            Rule const rule = structure.rules()[id];
            if (!structure.is_internal(rule, head)) continue;
            auto const is_premise = [&](Literal literal) { return structure.is_premise(literal, head); };
            if (rule.weighted || std::ranges::count_if(rule.body, is_premise) > 1) return false;
            for (Literal const literal : rule.body) {
                if (!is_premise(literal)) conditions.insert(literal.id());
            }
        }
    }
    return conditions.size() <= atoms.size() + atoms.size() / 8;
}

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
                completion.restore_support(component);
                ++lazy_components_;
                continue;
            }
            EliminationLimits const cheap{tuning.degree_product, tuning.triangles_per_arc * elimination.arc_count()};
            EliminationPlan const plan = elimination.plan(loops == Loops::eliminate ? EliminationLimits{} : cheap);
            eliminate(component, elimination, plan);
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
    eliminate(component, elimination, plan);
    --lazy_components_;
}

void LoopStrategy::eliminate(Component component, Elimination& elimination, EliminationPlan const& plan) {
    Theory const& theory = completion_.theory();
    bool const wide = plan.complete && plan.widest > completion_.tuning().narrow && completion_.tuning().paths > 0;
    if (wide && theory.style() == Theory::Style::fused && std::ssize(plan.triangles) <= triangles_of_a_large_circuit &&
        chooses_vertices(completion_.structure(), component)) {
        return core::add_paths(completion_, component);
    }
    std::size_t const before = theory.node_count();
    elimination.add(plan);
    for (Node const node : IdRange<Node>(before, theory.node_count())) {
        if (theory.kind(node) == Theory::Kind::symbol) new_symbols_.emplace_back(node);
    }
    if (!wide) return;
    without_paths_.push_back(component);
    their_triangles_ += std::ssize(plan.triangles);
}

std::optional<std::int64_t> LoopStrategy::conflicts_worth_paths() const {
    std::int64_t const least = completion_.tuning().paths - 1;
    if (least < 0 || their_triangles_ == 0) return std::nullopt;
    return std::max(least, least * their_triangles_ / triangles_of_a_small_circuit);
}

void LoopStrategy::add_paths() {
    for (Component const component : std::exchange(without_paths_, {})) core::add_paths(completion_, component);
    their_triangles_ = 0;
}

}  // namespace bvasp::core
