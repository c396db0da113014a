#include "engine/propagator_bridge.hpp"

namespace bvasp::core {

void PropagatorBridge::catch_up(Completion const& completion) {
    core_.reset();
    for (Term const symbol : std::exchange(passing_, {})) {
        if (core_.trail().is_open(blaster_.exact(symbol))) core_.add({!blaster_.exact(symbol)});
    }
    view_.restart(atom_count_);
    for (Atom const atom : IdRange<Atom>(atom_count_, user_propagators_.atom_count))
        view_.add_atom(blaster_.exact(completion.holds(user_propagators_.image(Literal(atom)))));
    view_.restart(atom_count_ = user_propagators_.atom_count);
    std::vector<Lit> clause;
    for (; kept_ < user_propagators_.kept.size(); ++kept_) {
        clause.clear();
        for (Literal const literal : user_propagators_.kept[kept_]) clause.push_back(view_.lit(literal));
        core_.add(clause);
    }
    following_.assign(user_propagators_.all.size(), {});
    view_.conflict = !core_.start_walk();
}

std::vector<bvasp::Literal>& PropagatorBridge::told_on_this_level() {
    auto& told = following_[current_].told;
    if (told.empty() || told.back().first != view_.decision_level()) told.push_back({view_.decision_level(), {}});
    return told.back().second;
}

void PropagatorBridge::tell_changes() {
    Following& own = following_[current_];
    std::size_t const level = view_.decision_level();
    changes_.clear();
    for (auto const& trail = view_.trail(); own.seen < trail.size(); ++own.seen) {
        Literal const literal = Literal::from_int(trail[own.seen]);
        if (!user().is_watching(literal) || user().watch(literal).settled) continue;
        changes_.push_back(trail[own.seen]);
        if (level > 0 || index(literal.id()) >= atom_count_) continue;
        // It is never taken back, so a later engine must hold it too.
        user().watch(literal).settled = true;
        user_propagators_.kept.push_back({&literal, 1});
    }
    if (changes_.empty()) return;
    if (level > 0) std::ranges::copy(changes_, std::back_inserter(told_on_this_level()));
    user().propagator->propagate(*this, changes_);
}

void PropagatorBridge::check() {
    using Checks = bvasp::Propagator::Checks;
    Checks const checks = user().checks;
    if (checks == Checks::never || (checks == Checks::total && !view_.is_total())) return;
    std::size_t const size = core_.trail().size();
    if (std::exchange(following_[current_].checked, size) == size) return;
    if (user().undo_after_checks && view_.decision_level() > 0) told_on_this_level();
    user().propagator->check(*this);
}

bool PropagatorBridge::review() {
    std::size_t const size = core_.trail().size();
    view_.conflict = false;
    for (auto const step : {&PropagatorBridge::tell_changes, &PropagatorBridge::check}) {
        for (current_ = 0; current_ < following_.size(); ++current_) {
            (this->*step)();
            if (view_.conflict || core_.trail().size() != size) return !view_.conflict;
        }
    }
    return true;
}

void PropagatorBridge::leave_level() {
    std::size_t const level = view_.decision_level();
    for (std::size_t i = following_.size(); i-- > 0;) {
        Following& own = following_[i];
        own.seen = std::min(own.seen, view_.start_of(level));
        own.checked.reset();
        if (own.told.empty() || own.told.back().first != level) continue;
        user_propagators_.all[i].propagator->undo(view_, own.told.back().second);
        own.told.pop_back();
    }
    view_.leave_level();
}

Lit PropagatorBridge::overrule(Lit decision) {
    bvasp::Literal const fallback = view_.open_literal(decision);
    for (std::size_t i = 0; fallback != 0 && i < following_.size(); ++i) {
        bvasp::Literal const chosen = user_propagators_.all[i].propagator->decide(view_, fallback);
        if (chosen != 0 && !view_.value(chosen)) return view_.lit(Literal::from_int(chosen));
    }
    return decision;
}

bool PropagatorBridge::propagate() {
    view_.conflict = view_.conflict || !core_.propagate();
    return !view_.conflict;
}

bool PropagatorBridge::add_clause(std::vector<bvasp::Literal> const& clause, bvasp::Propagator::Lifetime lifetime) {
    using Lifetime = bvasp::Propagator::Lifetime;
    if (view_.conflict) refuse("a propagator has added a clause although it was to return");
    std::vector<Literal> literals;
    std::vector<Lit> lits;
    bool passing = lifetime == Lifetime::query;
    for (bvasp::Literal const number : clause) {
        lits.push_back(view_.lit(literals.emplace_back(view_.checked(number))));
        passing = passing || index(literals.back().id()) >= atom_count_;
    }
    if (passing) lits.push_back(!guard_);
    // What led to a clause at level 0 is never told again.
    bool const kept = lifetime != Lifetime::learnt || view_.decision_level() == 0;
    if (kept && !passing) user_propagators_.kept.push_back(literals);
    if (kept_ + 1 == user_propagators_.kept.size() && kept && !passing) ++kept_;
    view_.conflict = !core_.add_now(std::move(lits), !kept);
    return !view_.conflict;
}

bvasp::Atom PropagatorBridge::add_atom() {
    Lit const lit = blaster_.exact(passing_.emplace_back(theory_.fresh_symbol()));
    core_.grow();
    return Literal(view_.add_atom(lit)).to_int();
}

}  // namespace bvasp::core
