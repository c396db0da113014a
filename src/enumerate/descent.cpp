#include "enumerate/descent.hpp"

namespace bvasp::core {

Descent::Descent(Oracle& oracle, Task const& task, SharedState& shared)
    : oracle_(oracle), task_(task), shared_(shared), engine_(oracle.direct_engine()), core_(engine_.caught_up()) {
    auto const add_choice = [&](Term term, Atom name) {
        choices_.push_back({term, engine_.exact(term), Literal(name)});
    };
    for (std::uint32_t i = 0; task.conditions && i < task.conditions->size(); ++i) {
        add_choice(oracle.completion().all_hold((*task.conditions)[i]), Atom{i + 1});
    }
    telling_ = choices_.size();
    for (Atom const atom : oracle.completion().free_atoms()) add_choice(oracle.holds(Literal(atom)), atom);
    if (!task.conditions) telling_ = choices_.size();

    RuleSet const& rules = oracle.problem().structure.rules();
    atoms_.resize(rules.atom_count());
    for (Atom const atom : rules.atoms()) atoms_[atom] = engine_.exact(oracle.holds(Literal(atom)));
    if (oracle.problem().guided) put_levels_in_order();
    atoms_of_ = {core_.variables() + 1, [&](auto put) {
                     for (Atom const atom : rules.atoms())
                         put(atoms_[atom].id(), Literal(atom, atoms_[atom].negated()));
                 }};
    leaf_ = shared.incumbent()->model;
    follow(leaf_);
    // If an added clause rules out an answer set, another of its class must take its place at once. And the test of a
    // leaf with head cycles may take any time.
    bool const may_wait = !task.conditions && !oracle.problem().structure.has_head_cycle() && !oracle.problem().guided;
    outlet_ = shared.open_outlet(may_wait ? static_cast<std::size_t>(oracle.tuning().batch) : 0);
}

void Descent::put_levels_in_order() {
    enter_scope();
    faithful_ = !task_.conditions && !engine_.advice().has_open_levels();
    if (!faithful_) return;
    std::vector<Choice> all;
    for (auto const [target, lit] : engine_.advice().subjects())
        all.push_back({oracle_.holds(Literal(target.id())), lit ^ target.negated(), Literal(target.id()), false, true});
    // A free atom that carries advice must not be split on before its level.
    Valuation<Var> advised(core_.variables() + 1);
    for (Choice const& choice : all) advised.set(choice.lit.id());
    std::ranges::copy_if(choices_, std::back_inserter(all),
                         [&](Choice const& choice) { return !advised[choice.lit.id()]; });
    std::ranges::stable_sort(all, std::greater(),
                             [&](Choice const& choice) { return core_.order().guidance(choice.lit.id()).level; });
    choices_ = std::move(all);
    telling_ = choices_.size();
}

void Descent::follow(Interpretation const& guide) {
    for (std::size_t i = 0; i < choices_.size(); ++i) {
        bool const is_condition = task_.conditions && i < telling_;
        auto const literals = is_condition ? (*task_.conditions)[i] : std::span(&choices_[i].name, 1);
        choices_[i].first_try = all_hold(literals, guide);
    }
    patience_ = oracle_.tuning().descent;
}

bool Descent::enumerate(Cube const& cube) {
    path_.clear();
    for (Literal const literal : cube) {
        auto choice = std::ranges::find(choices_, Literal(literal.id()), &Choice::name);
        if (choice == choices_.end()) {  // A free atom of another worker's translation.
            Literal const name(literal.id());
            choice = choices_.insert(choices_.end(), {oracle_.holds(name), atoms_[name.id()], name});
            ++telling_;
        }
        path_.push_back({static_cast<std::uint32_t>(choice - choices_.begin()), !literal.negated(), true});
    }
    given_ = path_.size();
    bool const finished = walk();
    flush();
    return finished;
}

void Descent::flush() {
    if (outlet_) outlet_->flush();
}

bool Descent::walk() {
    bool alive = replay();
    while (!oracle_.stop().raised()) {
        if (alive && descend()) {
            if (!accept_leaf()) {
                alive = replay();
                --patience_;
                continue;
            }
            while (!path_.empty() && path_.back().choice >= telling_) path_.pop_back();
            if (oracle_.take_added_clauses()) replay();
        }
        if (shared_.cube_wanted() && !oracle_.problem().guided) give_away();
        while (path_.size() > given_ && path_.back().last) path_.pop_back();
        if (path_.size() <= given_) return true;
        alive = turn() && (--patience_ > 0 || consult_oracle());
    }
    return false;
}

bool Descent::enter_scope() {
    oracle_.take_added_clauses();
    engine_.caught_up();
    scope_.clear();
    for (Term const term : oracle_.scope().assumptions()) scope_.push_back(engine_.exact(term));
    return core_.start_walk() && std::ranges::all_of(scope_, [&](Lit lit) { return core_.push(lit); });
}

// Takes in new clauses and walks the path again. On a conflict the path ends where it arose.
bool Descent::replay() {
    kept_ = 0;
    if (!enter_scope()) {
        path_.clear();
        return false;
    }
    for (std::size_t at = 0; at < path_.size(); ++at) {
        if (core_.push(lit(path_[at]))) continue;
        path_.resize(at + 1);
        return false;
    }
    return true;
}

// Returns whether it reached a leaf without a conflict.
bool Descent::descend() {
    for (std::uint32_t next = path_.size() > given_ ? path_.back().choice + 1 : 0; next < choices_.size(); ++next) {
        Choice const& choice = choices_[next];
        if (!core_.trail().is_open(choice.lit)) continue;
        std::int32_t const sign = choice.guided ? core_.order().guidance(choice.lit.id()).sign : 0;
        bool const value = sign == 0 ? choice.first_try : (sign < 0) == choice.lit.negated();
        if (!core_.push(lit(path_.emplace_back(Step{next, value, false})))) return false;
    }
    return true;
}

bool Descent::accept_leaf() {
    for (Trail const& trail = core_.trail(); kept_ < trail.size(); ++kept_) {
        if (index(trail[kept_].id()) >= atoms_of_.keys()) continue;
        for (Literal const atom : atoms_of_[trail[kept_].id()])
            leaf_.set(atom.id(), atom.negated() == trail[kept_].negated());
    }
    if (oracle_.refute(leaf_) || !(outlet_ ? outlet_->report(leaf_) : shared_.report(leaf_))) return false;
    patience_ = oracle_.tuning().descent;
    return true;
}

// Goes to the other value of the last step.
bool Descent::turn() {
    path_.back() = {path_.back().choice, !path_.back().value, true};
    core_.backtrack(static_cast<std::uint32_t>(scope_.size() + path_.size() - 1));
    kept_ = std::min(kept_, core_.trail().size());
    return core_.push(lit(path_.back()));
}

// Returns whether the branch has an answer set. If not, shortens the path to what the refutation needed.
bool Descent::consult_oracle() {
    flush();
    std::vector<Term> assumptions;
    assumptions.reserve(path_.size());
    for (Step const step : path_) assumptions.push_back(term(step));
    Verdict const verdict = oracle_.solve(assumptions);
    if (verdict == Verdict::unknown) throw Interrupted();
    if (verdict == Verdict::satisfiable) {
        follow(oracle_.model());
        return replay();
    }
    while (!path_.empty() && !oracle_.failed(term(path_.back()))) path_.pop_back();
    patience_ = oracle_.tuning().descent / 8;
    replay();
    return false;
}

// The highest open branch is likely the largest.
void Descent::give_away() {
    auto const open = std::ranges::find(path_, false, &Step::last);
    if (open == path_.end() || open->choice >= telling_) return;
    open->last = true;
    Cube cube;
    for (auto step = path_.begin(); step <= open; ++step) cube.push_back(choices_[step->choice].name ^ !step->value);
    cube.back() = !cube.back();
    shared_.give_cube(cube);
}

}  // namespace bvasp::core
