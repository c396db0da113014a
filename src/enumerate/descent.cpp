#include "enumerate/descent.hpp"

namespace bvasp::core {
namespace {

// Starts a walk with the terms at its first levels, and gives their literals. Returns false on a conflict.
bool walk_from(DirectEngine& engine, std::span<Term const> terms, std::vector<Lit>& lits) {
    Core& core = engine.caught_up();
    lits.clear();
    for (Term const term : terms) lits.push_back(engine.exact(term));
    return core.start_walk() && std::ranges::all_of(lits, [&](Lit lit) { return core.push(lit); });
}

}  // namespace

bool Descent::suits(OraclePool& oracles, Task const& task) {
    Problem const& problem = oracles.problem();
    if (!oracles.is_incremental() || oracles.tuning().descent == 0 || problem.user_propagators != nullptr) return false;
    if (!problem.guided) return true;
    if (task.conditions) return false;
    // The order of the splits cannot follow a level whose condition is still open under the assumptions.
    OraclePool::Lease const oracle = oracles.rent(Profile::direct);
    std::vector<Lit> lits;
    return !walk_from(oracle->direct_engine(), oracles.translation().premises().assumptions(), lits) ||
           !oracle->direct_engine().advice().has_open_levels();
}

Descent::Descent(Oracle& oracle, JointSearch& joint, Task const& task, SharedState& shared)
    : oracle_(oracle),
      joint_(joint),
      task_(task),
      shared_(shared),
      engine_(oracle.direct_engine()),
      core_(engine_.caught_up()),
      order_(oracle, task),
      pace_(oracle, core_.clauses()) {
    RuleSet const& rules = oracle.problem().structure.rules();
    atoms_.resize(rules.atom_count());
    if (order_.has_digits()) engine_.tie_digits();
    for (Atom const atom : rules.atoms()) {
        if (order_.has_digits() || !oracle.problem().is_digit(atom))
            atoms_[atom] = engine_.exact(oracle.holds(Literal(atom)));
    }
    atoms_of_ = {core_.variables() + 1, [&](auto put) {
                     for (Atom const atom : rules.atoms())
                         put(atoms_[atom].id(), Literal(atom, atoms_[atom].negated()));
                 }};
    leaf_ = shared.incumbent()->model;
    // If an added clause rules out an answer set, another of its class must take its place at once. And the test of a
    // leaf with head cycles may take any time.
    bool const may_wait = !task.conditions && !oracle.problem().structure.has_head_cycle() && !oracle.problem().guided;
    outlet_ = shared.open_outlet(may_wait ? static_cast<std::size_t>(oracle.tuning().batch) : 0);
    enter_scope();
    follow(leaf_);
    if (pace_.learns()) {
        order_.follow_scores();
    } else {
        order_.follow_program();
    }
    following_ = !oracle.problem().guided;  // Heuristics may ask for another answer set first.
}

void Descent::follow(Interpretation const& answer_set) {
    order_.take_signs(answer_set);
    tested_ = answer_set;
    following_ = true;
}

Descent::Outcome Descent::enumerate(Cube const& cube, bool persists) {
    path_.clear();
    for (Literal const name : cube.literals)
        path_.push_back({engine_.exact(oracle_.translation().term_of(task_, name)), name, 0, true, true});
    for (std::size_t i = 0; i < cube.clauses.size(); ++i) joint_.require_any(cube.clauses[i]);
    anchor_ = given_ = path_.size();
    Outcome const outcome = walk(persists);
    flush();
    joint_.drop_clauses();
    return outcome;
}

void Descent::flush() {
    if (outlet_) outlet_->flush();
}

Descent::Outcome Descent::walk(bool persists) {
    for (Branch branch = replay(); !oracle_.stop().raised();) {
        if (branch == Branch::open) branch = descend();
        if (branch == Branch::leaf) branch = visit_leaf();
        if (branch == Branch::dead_end) branch = meet_dead_end();
        if (branch == Branch::needs_search) branch = search();
        if (branch == Branch::needs_restart) {
            if (!persists) return hand_back(), Outcome::handed_back;
            branch = restart();
        }
        if (branch != Branch::done) continue;
        if (!close_branch()) return Outcome::finished;
        branch = turn();
        if (pace_.wants_sample()) branch = Branch::needs_restart;
    }
    return Outcome::stopped;
}

bool Descent::has_new_added_clauses() {
    return std::exchange(added_clauses_, oracle_.translation().premises().take_added_clauses()) != added_clauses_;
}

bool Descent::enter_scope() {
    has_new_added_clauses();
    std::vector<Term> terms = oracle_.translation().premises().assumptions();
    if (!joint_.guard().constant()) terms.push_back(joint_.guard());
    return walk_from(engine_, terms, scope_);
}

// Takes in new clauses and walks the path again, up to its anchor. On a conflict the path ends where it arose.
Descent::Branch Descent::replay() {
    path_.resize(anchor_);
    if (!enter_scope()) {
        path_.clear();
        return Branch::done;
    }
    for (std::size_t at = 0; at < path_.size(); ++at) {
        path_[at].next = 0;  // A learnt clause that settled some choice may have been forgotten since.
        if (core_.push(path_[at].lit)) continue;
        path_.resize(at + 1);
        return Branch::done;
    }
    return Branch::open;
}

Descent::Branch Descent::descend() {
    bool const by_heuristics = !std::exchange(following_, false) && oracle_.problem().guided;
    for (std::uint32_t place = path_.empty() ? 0 : path_.back().next; place < order_.size(); ++place) {
        auto const [lit, name] = order_[place];
        if (!core_.trail().is_open(lit)) continue;
        std::int32_t const sign = by_heuristics ? core_.order().guidance(lit.id()).sign : 0;
        bool const flip = sign != 0 && (sign < 0) != lit.negated();
        path_.push_back({lit ^ flip, name ^ flip, place + 1, place < order_.telling(), false});
        if (!core_.push(lit ^ flip)) return Branch::dead_end;
    }
    return Branch::leaf;
}

Descent::Branch Descent::visit_leaf() {
    Trail const& trail = core_.trail();
    for (kept_ = std::min(kept_, core_.take_kept_size()); kept_ < trail.size(); ++kept_) {
        if (index(trail[kept_].id()) >= atoms_of_.keys()) continue;
        for (Literal const atom : atoms_of_[trail[kept_].id()])
            leaf_.set(atom.id(), atom.negated() == trail[kept_].negated());
    }
    IntegerSystem<Literal> const& integers = oracle_.problem().integers;
    for (IntegerId const id : integers.ids(order_.has_digits() ? integers.extent() : IntegerExtent()))
        integers.set_value(id, engine_.integer_value(id).value_or(0), leaf_);
    bool const tested = tested_.size() > 0 && std::exchange(tested_, {}) == leaf_;
    if ((!tested && oracle_.refute(leaf_)) || !(outlet_ ? outlet_->report(leaf_) : shared_.report(leaf_)))
        return replay() == Branch::open ? Branch::needs_search : Branch::done;
    pace_.note_answer_set();
    constexpr std::int64_t leaves_per_booking = 64;
    if (++reported_ % leaves_per_booking == 0) oracle_.book_work();  // A census pays its counter by that.
    while (!path_.empty() && !path_.back().telling) path_.pop_back();
    anchor_ = path_.size();
    if (has_new_added_clauses()) replay();
    return Branch::done;
}

Descent::Branch Descent::meet_dead_end() {
    if (!pace_.tolerates_dead_end()) return Branch::needs_search;
    if (order_.follow_program()) {
        for (Step& step : path_) step.next = 0;
    }
    return Branch::done;
}

// Leaves the steps whose other value is done with too. Returns whether a step of the cube is left to flip.
bool Descent::close_branch() {
    if (path_.size() > given_ && shared_.cube_wanted() && !oracle_.problem().guided) give_away();
    while (path_.size() > given_ && path_.back().last) path_.pop_back();
    anchor_ = std::min(anchor_, path_.size());
    return path_.size() > given_;
}

// Goes to the other value of the last step.
Descent::Branch Descent::turn() {
    Step& step = path_.back();
    step = {!step.lit, !step.name, step.next, step.telling, true};
    core_.backtrack(static_cast<std::uint32_t>(scope_.size() + path_.size() - 1));
    if (pace_.take_reduction()) core_.reduce();
    if (core_.push(step.lit)) return Branch::open;
    return core_.in_conflict() ? Branch::dead_end : Branch::done;
}

// Conflict-driven search in the branch at the anchor. The tentative steps become its first decisions.
Descent::Branch Descent::search() {
    std::int64_t const credit = pace_.credit_for_search();
    if (credit <= 0) return Branch::needs_restart;
    flush();
    path_.resize(anchor_);
    auto const floor = static_cast<std::uint32_t>(scope_.size() + anchor_);
    Verdict const verdict = oracle_.search_above(floor, {.work = credit});
    if (verdict == Verdict::unknown) return Branch::needs_restart;
    if (verdict == Verdict::unsatisfiable) {
        std::size_t const refuted = core_.trail().level() + 1;
        path_.resize(std::min(path_.size(), refuted - std::min(refuted, scope_.size())));
        return Branch::done;
    }
    order_.follow_trail(floor, path_.empty() ? 0 : path_.back().next);
    core_.backtrack(floor);
    following_ = true;
    return Branch::open;
}

// Each step whose other value is done with gives a clause. It needs only the earlier steps that are still open, since
// the other values of the rest are blocked too (Lecoutre, Sais, Tabary and Vidal, 2007).
void Descent::block_done_branches() {
    std::vector<Literal> clause;
    for (Step const& step : std::span(path_).first(anchor_).subspan(given_)) {
        clause.push_back(step.name ^ !step.last);
        if (!step.last) continue;
        joint_.require_any(clause);
        pace_.note_blocking(clause.size());
        clause.pop_back();
    }
    path_.resize(anchor_ = given_);
}

Descent::Branch Descent::restart() {
    flush();
    block_done_branches();
    if (pace_.wants_sample()) {
        core_.reset();
        core_.order().forget_saved_phases();
    }
    std::int64_t const before = joint_.work();
    Verdict const verdict = joint_.solve(names_of(given_));
    if (verdict == Verdict::unknown) throw Interrupted();
    if (verdict == Verdict::unsatisfiable) return Branch::done;
    pace_.note_restart(joint_.work() - before);
    follow(joint_.decider().model());
    if (&joint_.decider() == &oracle_) {
        order_.follow_trail(0, 0);
    } else {
        order_.follow_scores();
    }
    return replay();
}

std::vector<Literal> Descent::names_of(std::size_t steps) const {
    std::vector<Literal> names;
    for (Step const& step : std::span(path_).first(steps)) names.push_back(step.name);
    return names;
}

// The cube takes along those blocking clauses that its literals do not satisfy.
void Descent::give_cube(std::vector<Literal> literals) {
    Cube cube{literals};
    std::ranges::sort(literals);
    auto const holds = [&](Literal name) { return std::ranges::binary_search(literals, name); };
    for (std::size_t i = 0; i < joint_.clauses().size(); ++i) {
        if (std::ranges::none_of(joint_.clauses()[i], holds)) cube.clauses.push_back(joint_.clauses()[i]);
    }
    shared_.give_cube(cube);
}

// The highest open branch is likely the largest. Returns whether there was one.
bool Descent::give_away() {
    auto const open = std::ranges::find(path_, false, &Step::last);
    if (open == path_.end() || !open->telling) return false;
    open->last = true;
    auto const steps = static_cast<std::size_t>(open - path_.begin()) + 1;
    anchor_ = std::max(anchor_, steps);
    std::vector<Literal> names = names_of(steps);
    names.back() = !names.back();
    give_cube(std::move(names));
    return true;
}

void Descent::hand_back() {
    path_.resize(anchor_);
    while (give_away()) continue;
    give_cube(names_of(anchor_));
}

}  // namespace bvasp::core
