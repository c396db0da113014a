#include "engine/direct_engine.hpp"

#include "direct/join_propagator.hpp"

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
      blaster_(theory, core_, tuning_, &sums_, &integers_) {
    core_.observe(listeners_);
    blaster_.catch_up(stop);
}

DirectEngine::DirectEngine(Completion& completion, Problem const& problem, Settings const& settings, Stop const& stop)
    : DirectEngine(completion.theory(), settings.tuning, stop) {
    program_.emplace(
        OfProgram{completion, problem, settings, {completion, blaster_, core_}, {completion, blaster_, core_}});
    take_step(stop);
    if (!problem.held.empty()) {
        core_.add_propagator<JoinPropagator>(problem.held,
                                             [&](Literal literal) { return exact(completion.holds(literal)); });
        core_.grow();
        set_initial_signs();
    }
    if (settings.shuffled || settings.samples()) core_.order().shuffle(settings.seed);
    core_.order().randomize(settings.sign == DefaultSign::random, settings.random_decisions);
}

void DirectEngine::take_step(Stop const& stop) {
    OfProgram& own = *program_;
    Completion& completion = own.completion;
    RuleSet const& rules = completion.structure().rules();
    Extent const since = std::exchange(own.extent, rules.extent());
    blaster_.catch_up(stop);
    integers_.end_step(completion.theory().integers().maximized);
    for (; own.deferred < completion.deferred().size(); ++own.deferred)
        core_.add({blaster_.implying(!completion.body(completion.deferred()[own.deferred]))});
    own.loops.catch_up(stop);
    own.advice.catch_up(own.problem.advice);
    own.is_atom.grow(completion.theory().node_count());
    for (Atom const atom : rules.atoms(since)) {
        Term const term = completion.holds(atom);
        own.is_atom.set(term.id());
        // An atom that nothing reads would always be false.
        if (own.settings.samples() && completion.theory().kind(term.id()) == Theory::Kind::symbol) declare(term);
    }
    core_.grow();
    set_initial_signs();
}

// As in clasp, by default a decision makes an atom false and a body true: either way, much follows.
void DirectEngine::set_initial_signs() {
    Theory const& theory = program_->completion.theory();
    DefaultSign const sign = program_->settings.sign;
    std::size_t const variables = core_.trail().variables();
    for (Var const var : IdRange<Var>(std::exchange(signed_variables_, variables), variables)) {
        Node const node = blaster_.meaning(Lit(var)).id();
        bool const is_body = !program_->is_atom[node] && theory.kind(node) == Theory::Kind::conjunction &&
                             !theory.from_disjunction(node);
        if (sign == DefaultSign::positive || (sign == DefaultSign::automatic && is_body))
            core_.order().start_with(Lit(var));
    }
}

PropagatorBridge& DirectEngine::user_propagators() {
    if (!bridge_) bridge_.emplace(core_, program_->completion.theory(), blaster_, *program_->problem.user_propagators);
    blaster_.catch_up();
    bridge_->catch_up(program_->completion);
    return *bridge_;
}

std::vector<Term> DirectEngine::passing_literals() const {
    std::vector<Term> terms;
    for (Term const symbol : bridge_->passing_symbols()) terms.push_back(symbol ^ !value(symbol.id()));
    return terms;
}

bool DirectEngine::leaves_no_choice(std::span<Term const> assumptions) {
    if (core_.trail().level() > assumptions.size() && core_.assumed_levels() == assumptions.size()) return false;
    if (solve(assumptions, {.decisions = 0}) == Verdict::unsatisfiable) return false;
    Completion const& completion = program_->completion;
    return program_->problem.integers.empty() && core_.trail().level() == assumptions.size() &&
           std::ranges::all_of(completion.free_atoms(), [&](Atom atom) {
               auto const lit = blaster_.existing(completion.holds(atom));
               return lit && !core_.trail().is_open(*lit);
           });
}

void DirectEngine::tie_digits() {
    IntegerSystem<Term> const& system = program_->completion.theory().integers();
    for (IntegerId const id : system.ids()) {
        if (integers_.has_digits(id)) continue;
        std::vector<Lit> digits;
        for (Term const digit : system.variables[id].bits) digits.push_back(exact(digit));
        integers_.tie_digits(id, system.variables[id].lower, digits);
    }
}

Core& DirectEngine::caught_up() {
    blaster_.catch_up();
    return core_;
}

Verdict DirectEngine::solve(std::span<Term const> assumptions, Budget budget) {
    blaster_.implying(assumptions, lits_);
    sums_.probe_groups();
    sums_.decompose_busy_counts();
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
    core_.start_afresh();
    for (Lit const lit : preferred_) core_.order().forget_preference(lit);
    preferred_.clear();
    for (Term const term : terms) {
        if (auto const lit = blaster_.existing(term)) core_.order().prefer(preferred_.emplace_back(*lit));
    }
}

void DirectEngine::favor(std::span<Term const> terms) {
    caught_up().reset();
    for (Term const term : terms) {
        auto const lit = blaster_.existing(term);
        if (!lit || lit->constant()) continue;
        core_.order().add_score(lit->id(), 1);
        core_.order().release(*lit, true);
    }
    core_.order().decay();
}

std::uint32_t DirectEngine::level(Term term) const {
    return core_.trail().level(blaster_.existing(term).value_or(Lit::never()));
}

void DirectEngine::require_any(std::span<Term const> clause) {
    blaster_.implying(clause, lits_);
    core_.add(lits_);
}

void DirectEngine::import(std::span<Term const> clause, std::uint32_t glue) {
    if (blaster_.existing(clause, lits_)) core_.import(lits_, glue);
}

}  // namespace bvasp::core
