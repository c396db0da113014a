#include "enumerate/descent.hpp"

namespace bvasp::core {
namespace {

// With every gate defined both ways, propagation from the free atoms evaluates the whole completion.
Tuning for_propagation(Tuning tuning) {
    constexpr std::int64_t pairwise_at_most_one = 24;
    tuning.polarity = 0;
    tuning.inline_gates = 0;
    tuning.pairwise = std::max(tuning.pairwise, pairwise_at_most_one);
    return tuning;
}

}  // namespace

Descent::Descent(Oracle& oracle, Task const& task, Interpretation const& guide)
    : oracle_(oracle),
      task_(task),
      tuning_(for_propagation(oracle.tuning())),
      blaster_(oracle.theory(), propagator_, tuning_) {
    blaster_.catch_up(oracle.stop());
    auto const add_choice = [&](Term term, Atom name) {
        choices_.push_back({term, blaster_.exact(term), Literal(name)});
    };
    for (std::uint32_t i = 0; task.conditions && i < task.conditions->size(); ++i) {
        add_choice(oracle.completion().all_hold((*task.conditions)[i]), Atom{i + 1});
    }
    telling_ = choices_.size();
    for (Atom const atom : oracle.completion().free_atoms()) add_choice(oracle.holds(Literal(atom)), atom);
    if (!task.conditions) telling_ = choices_.size();

    RuleSet const& rules = oracle.problem().structure.rules();
    atoms_.resize(rules.atom_count());
    for (Atom const atom : rules.atoms()) atoms_[atom] = blaster_.exact(oracle.holds(Literal(atom)));
    for (Term const term : oracle.scope().assumptions()) propagator_.add({blaster_.implying(term)});
    propagator_.grow();
    leaf_.reset(rules.atom_count());
    follow(guide);
}

void Descent::follow(Interpretation const& guide) {
    for (std::size_t i = 0; i < choices_.size(); ++i) {
        bool const is_condition = task_.conditions && i < telling_;
        auto const literals = is_condition ? (*task_.conditions)[i] : std::span(&choices_[i].name, 1);
        choices_[i].first_try = all_hold(literals, guide);
    }
    patience_ = tuning_.descent;
}

bool Descent::enumerate(Cube const& cube, SharedState& shared) {
    propagator_.pop_to(0);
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
    bool alive = replay();
    while (!oracle_.stop().raised()) {
        if (alive && descend()) {
            if (!accept_leaf(shared)) {
                alive = replay();
                --patience_;
                continue;
            }
            while (!path_.empty() && path_.back().choice >= telling_) path_.pop_back();
        }
        if (shared.cube_wanted()) give_away(shared);
        while (path_.size() > given_ && path_.back().last) path_.pop_back();
        if (path_.size() <= given_) return true;
        alive = turn() && (--patience_ > 0 || consult_oracle());
    }
    return false;
}

// Takes in new clauses and walks the path again. On a conflict the path ends where it arose.
bool Descent::replay() {
    propagator_.pop_to(0);
    blaster_.catch_up();
    propagator_.grow();
    for (std::size_t at = 0; at < path_.size(); ++at) {
        if (propagator_.push(lit(path_[at]))) continue;
        path_.resize(at + 1);
        return false;
    }
    return !propagator_.contradictory();
}

// Returns whether it reached a leaf without a conflict.
bool Descent::descend() {
    for (std::uint32_t next = path_.size() > given_ ? path_.back().choice + 1 : 0; next < choices_.size(); ++next) {
        if (!propagator_.is_open(choices_[next].lit)) continue;
        if (!propagator_.push(lit(path_.emplace_back(Step{next, choices_[next].first_try, false})))) return false;
    }
    return true;
}

// A sum that the oracle has added in a search of its own is no longer checked there, and not yet propagated here.
bool Descent::accept_leaf(SharedState& shared) {
    if (!blaster_.caught_up()) return false;
    for (Atom const atom : IdRange<Atom>(1, atoms_.size())) leaf_.set(atom, propagator_.is_true(atoms_[atom]));
    if (oracle_.refute(leaf_)) return false;
    shared.report(leaf_);
    patience_ = tuning_.descent;
    return true;
}

// Goes to the other value of the last step.
bool Descent::turn() {
    path_.back() = {path_.back().choice, !path_.back().value, true};
    propagator_.pop_to(path_.size() - 1);
    return propagator_.push(lit(path_.back()));
}

// Returns whether the branch has an answer set. If not, shortens the path to what the refutation needed.
bool Descent::consult_oracle() {
    std::vector<Term> assumptions;
    assumptions.reserve(path_.size());
    for (Step const step : path_) assumptions.push_back(term(step));
    Verdict const verdict = oracle_.solve(assumptions);
    if (verdict == Verdict::unknown) throw Interrupted();
    if (verdict == Verdict::satisfiable) {
        follow(oracle_.model());
        return true;
    }
    while (!path_.empty() && !oracle_.failed(term(path_.back()))) path_.pop_back();
    patience_ = tuning_.descent / 8;
    return false;
}

// The highest open branch is likely the largest.
void Descent::give_away(SharedState& shared) {
    auto const open = std::ranges::find(path_, false, &Step::last);
    if (open == path_.end() || open->choice >= telling_) return;
    open->last = true;
    Cube cube;
    for (auto step = path_.begin(); step <= open; ++step) cube.push_back(choices_[step->choice].name ^ !step->value);
    cube.back() = !cube.back();
    shared.give_cube(cube);
}

}  // namespace bvasp::core
