#include "engine/sat_engine.hpp"

namespace bvasp::core {

SatEngine::SatEngine(Theory const& theory, Tuning const& tuning, Stop const& stop)
    : tuning_(tuning), solver_(tuning.sat, stop), blaster_(theory, solver_, tuning) {
    solver_.observe(listeners_);
    blaster_.catch_up(stop);
}

Verdict SatEngine::solve(std::span<Term const> assumptions, Budget budget) {
    blaster_.implying(assumptions, lits_);
    return solver_.solve(lits_, budget);
}

bool SatEngine::value(Node symbol) const {
    return solver_.value(blaster_.existing(Term(symbol)).value_or(Lit::never()));
}

bool SatEngine::failed(Term assumption) const {
    return solver_.failed(blaster_.existing(assumption).value_or(Lit::always()));
}

bool SatEngine::refuted(Term term) const {
    auto const lit = blaster_.existing(term);
    return lit && solver_.fixed(!*lit);
}

void SatEngine::prefer(std::span<Term const> terms) {
    for (Lit const lit : preferred_) solver_.forget_preference(lit);
    preferred_.clear();
    for (Term const term : terms) {
        if (auto const lit = blaster_.existing(term)) solver_.prefer(preferred_.emplace_back(*lit));
    }
}

void SatEngine::require_any(std::span<Term const> clause) {
    blaster_.implying(clause, lits_);
    solver_.add(lits_);
}

// A clause with an eliminated variable would make CaDiCaL restore all that went with it.
void SatEngine::import(std::span<Term const> clause, std::uint32_t /*glue*/) {
    auto const own_clauses = static_cast<std::int64_t>(solver_.clauses()) - imports_;
    bool const is_full = clause.size() > 2 && imports_ > own_clauses + tuning_.handover_clauses;
    if (std::ssize(clause) > tuning_.handover || is_full || !blaster_.existing(clause, lits_)) return;
    if (clause.size() > 1 && std::ranges::any_of(lits_, [&](Lit lit) { return solver_.is_eliminated(lit); })) return;
    solver_.add(lits_);
    ++imports_;
}

}  // namespace bvasp::core
