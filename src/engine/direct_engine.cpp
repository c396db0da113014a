#include "engine/direct_engine.hpp"

#include "direct/source_pointers.hpp"
#include "engine/native_loops.hpp"

namespace bvasp::core {
namespace {

// With every gate defined both ways, propagation from the free atoms evaluates the whole completion.
Tuning with_full_gates(Tuning tuning) {
    tuning.polarity = 0;
    tuning.inline_gates = 0;
    return tuning;
}

}  // namespace

DirectEngine::DirectEngine(Theory const& theory, Tuning const& tuning, Stop const& stop)
    : tuning_(with_full_gates(tuning)),
      core_(tuning_, stop),
      sums_(core_, tuning_),
      blaster_(theory, core_, tuning_, &sums_) {
    core_.observe(listeners_);
    blaster_.catch_up(stop);
}

DirectEngine::DirectEngine(Completion& completion, std::uint32_t seed, Stop const& stop)
    : DirectEngine(completion.theory(), completion.tuning(), stop) {
    for (RuleId const id : completion.deferred()) core_.add({blaster_.implying(!completion.body(id))});
    if (!completion.structure().tight()) {
        LoopGraph graph = describe_loops(completion, blaster_, core_, stop);
        core_.reset();
        core_.add_propagator<SourcePointers>(std::move(graph));
    }
    core_.reset();
    if (seed != 0) core_.order().shuffle(seed);
    // As in clasp, a decision makes an atom false and a body true: either way, much follows.
    Theory const& theory = completion.theory();
    Valuation<Node> is_atom(theory.node_count());
    for (Atom const atom : completion.structure().rules().atoms()) is_atom.set(completion.holds(atom).id());
    for (Var const var : IdRange<Var>(1, core_.trail().variables())) {
        Node const node = blaster_.meaning(Lit(var)).id();
        if (!is_atom[node] && theory.kind(node) == Theory::Kind::conjunction && !theory.from_disjunction(node))
            core_.order().start_with(Lit(var));
    }
}

Core& DirectEngine::caught_up() {
    blaster_.catch_up();
    return core_;
}

Verdict DirectEngine::solve(std::span<Term const> assumptions, Budget budget) {
    blaster_.catch_up();
    lits_.clear();
    for (Term const term : assumptions) lits_.push_back(blaster_.implying(term));
    sums_.probe_groups();
    return core_.solve(lits_, budget);
}

bool DirectEngine::value(Node symbol) const {
    return core_.trail().is_true(blaster_.existing(Term(symbol)).value_or(Lit::never()));
}

bool DirectEngine::failed(Term assumption) const {
    return core_.failed(blaster_.existing(assumption).value_or(Lit::always()));
}

void DirectEngine::prefer(std::span<Term const> terms) {
    core_.grow();
    for (Lit const lit : preferred_) core_.order().forget_preference(lit);
    preferred_.clear();
    for (Term const term : terms) {
        if (auto const lit = blaster_.existing(term)) core_.order().prefer(preferred_.emplace_back(*lit));
    }
}

void DirectEngine::lead(std::span<Term const> terms) {
    lits_.clear();
    for (Term const term : terms) {
        if (auto const lit = blaster_.existing(term)) lits_.push_back(*lit);
    }
    core_.order().lead(lits_);
}

void DirectEngine::import(std::span<Term const> clause) {
    if (blaster_.existing(clause, lits_)) core_.add(lits_);
}

}  // namespace bvasp::core
