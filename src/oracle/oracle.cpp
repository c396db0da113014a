#include "oracle/oracle.hpp"

#include "engine/direct_engine.hpp"
#include "oracle/techniques.hpp"
#include "translate/integers.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t literals_per_unit_of_delay = 5;

std::tuple<Extent, std::size_t, std::size_t> size_of(Problem const& problem) {
    return {problem.structure.rules().extent(), problem.advice.size(), problem.hints.size()};
}

bool may_break_symmetry(Problem const& problem, Settings const& settings) {
    return std::cmp_less(problem.structure.rules().literal_count(), settings.tuning.symmetry) && !settings.backend &&
           !settings.samples() && !problem.guided && !problem.for_proof && problem.clients == nullptr &&
           problem.integers.empty();
}

}  // namespace

Oracle::Oracle(Context context, Settings settings)
    : context_(context),
      settings_(std::move(settings)),
      translation_(
          problem().structure, tuning(),
          {settings_.backend ? Theory::Style::named : Theory::Style::fused, settings_.loops, settings_.strong}),
      problem_size_(size_of(problem())) {
    stop().check();
    translate_integers(completion(), problem().integers, settings_.linear);
    bool const both = settings_.engines == Engines::automatic;
    last_ = &lane(!both ? settings_.engines : settings_.finder == Engines::sat ? Engines::sat : Engines::direct);
    if (both) schedule_.emplace(problem(), completion());
}

Lane& Oracle::lane(Engines engine) {
    std::optional<Lane>& own = engine == Engines::direct ? direct_ : sat_;
    if (own && own->step == step_) return *own;
    Monitor::Timer& timer = context_.monitor.timer(engine == Engines::direct ? (settings_.linear ? "linear" : "direct")
                                                   : settings_.backend       ? "back end"
                                                                             : "sat");
    Monitor::Timing const timing(timer);
    if (own) {
        core::take_step(own->refiner(), engine, context_, translation_, unfounded_);
    } else {
        own.emplace(make_refiner(engine, context_, translation_, unfounded_, settings_), timer,
                    settings_.engines == Engines::automatic ? tuning().handover : 0);
        for (Listener* const listener : listeners_) own->engine().listen(*listener);
    }
    own->step = step_;
    for (Literal const hint : problem().hints) own->engine().declare(holds(hint));
    return *own;
}

bool Oracle::is_behind() const { return problem_size_ != size_of(problem()); }

bool Oracle::is_cluttered() const {
    auto const literals = static_cast<std::int64_t>(problem().structure.rules().literal_count());
    return scope_.literals() > tuning().clutter + literals + work_;
}

void Oracle::take_step() {
    if (!is_behind()) return;
    problem_size_ = size_of(problem());
    ++step_;
    completion().extend();
    if (schedule_) schedule_->take_step();
}

template <class Visit>
void Oracle::for_each_lane(Visit visit) {
    if (direct_) visit(*direct_);
    if (sat_) visit(*sat_);
}

DirectEngine& Oracle::direct_engine() { return dynamic_cast<DirectEngine&>(lane(Engines::direct).engine()); }

Verdict Oracle::search_above(std::uint32_t floor, Budget budget) {
    return lane(Engines::direct).search_above(direct_engine().core(), floor, budget);
}

void Oracle::rest() {
    if (direct_) dynamic_cast<DirectEngine&>(direct_->engine()).caught_up().reset();
}

void Oracle::open_scope(std::span<Literal const> assumptions, bool final) {
    take_step();
    added_clauses_ = 0;
    work_before_scope_ = work_;
    if (schedule_) schedule_->note_new_scope();
    std::vector<Term> terms;
    for (Literal const literal : assumptions) terms.push_back(holds(literal));
    scope_.open(terms, final);
    representatives_.give_up(theory());
    // Each query of a series would need an analysis of its own.
    if (++scopes_ == 1 && may_break_symmetry(problem(), settings_)) representatives_.allow(assumptions);
    for_each_lane([](Lane& one) { one.refiner().note_new_scope(); });
    if (problem().clients != nullptr) {
        Lit const guard = direct_engine().exact(scope_.guard());
        direct_engine().clients().set_guard(guard);
    }
    terms.clear();
    for (Literal const hint : problem().hints) terms.push_back(holds(hint));
    prefer(terms);
}

bool Oracle::take_added_clauses() {
    std::size_t const before = added_clauses_;
    for (; added_clauses_ < problem().added.size(); ++added_clauses_) {
        std::vector<Term> clause;
        for (Literal const literal : problem().added[added_clauses_]) clause.push_back(holds(literal));
        scope_.require_any(std::move(clause));
    }
    return added_clauses_ > before;
}

Verdict Oracle::solve(std::span<Term const> assumptions, Call const& call) try {
    if (call.symmetry == Symmetry::ignored || !representatives_.exist()) take_added_clauses();
    bool const faithful = call.faithful && is_incremental() && (problem().guided || settings_.samples());
    return faithful ? solve_faithfully(assumptions, call) : solve_in_turns(assumptions, call);
} catch (Interrupted const&) {
    return Verdict::unknown;
}

// Only the direct engine has a say over its decisions. CaDiCaL still refutes, and its answer set shows the way. Of a
// hard program, any answer set will do for a sample.
Verdict Oracle::solve_faithfully(std::span<Term const> assumptions, Call const& call) {
    Verdict verdict = Verdict::unknown;
    if (!schedule_ || call.engine == Engines::sat)
        verdict = take_turn(Engines::direct, assumptions, call, {.work = tuning().opening});
    if (verdict == Verdict::unknown) verdict = solve_in_turns(assumptions, call);
    if (verdict != Verdict::satisfiable || !problem().guided || model_is_on_trail()) return verdict;
    prefer({}, &model());
    verdict = take_turn(Engines::direct, assumptions, call, {});
    prefer({});
    return verdict;
}

Verdict Oracle::solve_in_turns(std::span<Term const> assumptions, Call const& call) {
    Engines engine = schedule_ ? call.engine : settings_.engines;
    if (engine == Engines::automatic && call.ceiling && call.ceiling->sum.integer == IntegerId::none &&
        !schedule_->affords(call.ceiling->sum.id))
        engine = Engines::direct;
    if (engine != Engines::automatic) return take_turn(engine, assumptions, call, call.budget);
    for (Budget budget = call.budget;;) {
        Schedule::Turn const turn = schedule_->next();
        if (turn.engine == Engines::sat && call.colours && try_colouring(assumptions)) return Verdict::satisfiable;
        bool const whole = budget.work >= 0 && budget.work <= turn.work;
        std::int64_t const work = work_;
        std::int64_t const conflicts = lane(turn.engine).engine().conflicts();
        Verdict const verdict = take_turn(turn.engine, assumptions, call,
                                          {budget.conflicts, budget.decisions, whole ? budget.work : turn.work});
        Budget const spent{last_->engine().conflicts() - conflicts, 0, work_ - work};
        schedule_->charge(turn.engine, spent.work, spent.conflicts, verdict != Verdict::unknown);
        bool const turn_over = !whole && spent.work >= turn.work && !stop().raised();
        if (verdict != Verdict::unknown || !turn_over || !budget.spend(spent)) return verdict;
    }
}

// Returns whether a colouring has led to an answer set.
bool Oracle::try_colouring(std::span<Term const> assumptions) {
    std::vector<Term> terms = colouring_.catch_up(context_, completion(), work_);
    if (terms.empty()) return false;
    terms.insert(terms.begin(), assumptions.begin(), assumptions.end());
    return take_turn(Engines::sat, terms, {}, {tuning().tentative_conflicts}) == Verdict::satisfiable;
}

// CaDiCaL has its turn only if the search is hard, and should not be interrupted later.
void Oracle::look_for_symmetries(Engines engine) {
    auto const literals = static_cast<std::int64_t>(problem().structure.rules().literal_count());
    std::int64_t const head_start = engine == Engines::sat ? tuning().opening : -tuning().opening / 4;
    bool const due = tuning().opening == 0 || work_ + head_start >= literals / literals_per_unit_of_delay;
    if (due && added_clauses_ == 0) work_ += representatives_.look(context_, completion());
}

Verdict Oracle::take_turn(Engines engine, std::span<Term const> assumptions, Call const& call, Budget budget) {
    if (call.symmetry != Symmetry::ignored) look_for_symmetries(engine);
    Lane& own = lane(engine);
    if (&own != last_) last_->hand_clauses_to(own);
    last_ = &own;
    own.follow(preferred_, preferences_);
    assumed_ = scope_.assumptions();
    if (representatives_.exist()) {
        bool breaks = call.symmetry != Symmetry::ignored;
        if (call.symmetry == Symmetry::broken_in_turns && engine == Engines::direct)
            breaks = breaks_next_ = !breaks_next_;
        assumed_.push_back(representatives_.guard() ^ !breaks);
    }
    if (call.ceiling) assumed_.push_back(!theory().at_least(call.ceiling->sum, call.ceiling->limit));
    assumed_.insert(assumed_.end(), assumptions.begin(), assumptions.end());
    std::int64_t const before = own.refiner().work();
    Verdict const verdict = own.solve(assumed_, budget);
    work_ += own.refiner().work() - before;
    return verdict;
}

void Oracle::prefer(std::span<Term const> terms, Interpretation const* model) {
    ++preferences_;
    preferred_.clear();
    if (model != nullptr) {
        for (Atom const atom : problem().structure.rules().atoms()) {
            if (settings_.linear || !problem().is_digit(atom))
                preferred_.push_back(holds(Literal(atom, !(*model)[atom])));
        }
    }
    preferred_.insert(preferred_.end(), terms.begin(), terms.end());
}

void Oracle::freeze(Term term) {
    for_each_lane([&](Lane& one) { one.engine().freeze(term); });
}

void Oracle::listen(Listener& listener) {
    listeners_.push_back(&listener);
    for_each_lane([&](Lane& one) { one.engine().listen(listener); });
}

void Oracle::import(std::span<Term const> clause) {
    for_each_lane([&](Lane& one) { one.engine().import(clause); });
}

}  // namespace bvasp::core
