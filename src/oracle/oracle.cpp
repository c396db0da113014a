#include "oracle/oracle.hpp"

#include "engine/direct_engine.hpp"
#include "oracle/techniques.hpp"

namespace bvasp::core {
namespace {

std::string_view engine_name(Settings const& settings) {
    if (settings.engines == Engines::direct) return settings.linear ? "linear" : "direct";
    return settings.backend ? "back end" : "sat";
}

}  // namespace

Oracle::Oracle(SharedTranslation& translation, Settings settings)
    : translation_(translation),
      settings_(std::move(settings)),
      timer_(translation.context().monitor.timer(engine_name(settings_))),
      exchange_(translation.pool(), settings_.tuning),
      step_(translation.step()) {
    Monitor::Timing const timing(timer_);
    refiner_ = make_refiner(translation.context(), translation.translation(), settings_);
    engine().listen(exchange_);
    declare_hints();
}

void Oracle::declare_hints() {
    for (Literal const hint : problem().hints) engine().declare(holds(hint));
}

void Oracle::catch_up() {
    if (std::exchange(step_, translation_.step()) != step_) {
        Monitor::Timing const timing(timer_);
        take_step(*refiner_);
        declare_hints();
    }
    if (std::exchange(scope_, translation_.scope()) != scope_) {
        refiner_->note_new_scope();
        if (problem().user_propagators != nullptr) {
            Lit const guard = direct_engine().exact(translation_.premises().guard());
            direct_engine().user_propagators().set_guard(guard);
        }
        std::vector<Term> hints;
        for (Literal const hint : problem().hints) hints.push_back(holds(hint));
        prefer(hints);
    }
    timer_.imports += exchange_.import_into(engine());
}

void Oracle::add_lemma(std::vector<Term> clause) {
    clause.push_back(!translation_.premises().guard());
    std::erase(clause, Term::never());
    translation_.premises().literals += std::ssize(clause);
    engine().require_any(clause);
    if (std::cmp_less_equal(clause.size(), tuning().share)) exchange_.offer(clause, 1);
}

void Oracle::book_work() {
    std::int64_t const worked = work();
    timer_.work += worked - std::exchange(booked_work_, worked);
}

template <class Search>
Verdict Oracle::with_statistics(Search search, SharedTranslation::Effort* effort) {
    Monitor::Timing const timing(timer_);
    Budget const before{engine().conflicts(), 0, work()};
    Counts const counts = engine().counts();
    Verdict const verdict = search();
    std::int64_t const conflicts = engine().conflicts() - before.conflicts;
    if (effort != nullptr) {
        effort->work += work() - before.work;
        effort->conflicts += conflicts;
    }
    book_work();
    timer_.conflicts += conflicts;
    timer_.propagations += engine().counts().propagations - counts.propagations;
    timer_.decisions += engine().counts().decisions - counts.decisions;
    timer_.restarts += engine().counts().restarts - counts.restarts;
    return verdict;
}

Verdict Oracle::solve(std::span<Term const> assumptions, Budget budget, Symmetry symmetry) try {
    Premises& premises = translation_.premises();
    premises.take_added_clauses();
    assumed_ = premises.assumptions();
    Term const guard = premises.has_dropped_symmetry() ? Term::always() : premises.symmetry_guard();
    bool const breaks = symmetry == Symmetry::broken && !guard.constant();
    if (!guard.constant()) assumed_.push_back(guard ^ !breaks);
    assumed_.insert(assumed_.end(), assumptions.begin(), assumptions.end());
    Verdict const verdict =
        with_statistics([&] { return refiner_->solve(assumed_, budget); }, &translation_.effort(settings_.engines));
    // Another thread may have made the guard false meanwhile, and then a refutation says nothing.
    return verdict == Verdict::unsatisfiable && breaks && premises.has_dropped_symmetry() ? Verdict::unknown : verdict;
} catch (Interrupted const&) {
    return Verdict::unknown;
}

// The symmetries rest on all of the assumptions.
std::vector<Literal> Oracle::core_among(std::vector<Literal> assumptions) const {
    Term const guard = translation_.premises().symmetry_guard();
    if (guard.constant() || !failed(guard))
        std::erase_if(assumptions, [&](Literal literal) { return !failed(holds(literal)); });
    return assumptions;
}

// The clause names the query's assumptions too, so that a later refutation still blames the right ones.
void Oracle::share_refutation() {
    std::vector<Term> clause;
    for (Term const term : assumed_) {
        if (failed(term)) clause.push_back(!term);
    }
    add_lemma(std::move(clause));
    publish();
}

void Oracle::prefer(std::span<Term const> terms, Interpretation const* model) {
    std::vector<Term> preferred;
    if (model != nullptr) {
        for (Atom const atom : problem().structure.rules().atoms()) {
            if (settings_.linear || !problem().is_digit(atom))
                preferred.push_back(holds(Literal(atom, !(*model)[atom])));
        }
    }
    preferred.insert(preferred.end(), terms.begin(), terms.end());
    engine().prefer(preferred);
    preference = 0;
}

DirectEngine& Oracle::direct_engine() const { return dynamic_cast<DirectEngine&>(engine()); }

Verdict Oracle::search_above(std::uint32_t floor, Budget budget) {
    return with_statistics([&] { return direct_engine().core().search_above(floor, budget); }, nullptr);
}

}  // namespace bvasp::core
