#include "oracle/splitter.hpp"

#include "engine/direct_engine.hpp"

namespace bvasp::core {
namespace {

// Among those that the assumptions leave open. Term::never() if no conflict has touched any.
Term most_active_atom(Oracle const& oracle) {
    DirectEngine& engine = oracle.direct_engine();
    Core& core = engine.core();
    Term best = Term::never();
    double best_score = 0;
    for (Atom const atom : oracle.problem().structure.rules().atoms()) {
        Term const term = oracle.holds(Literal(atom));
        Lit const lit = engine.existing(term).value_or(Lit::never());
        if (!core.trail().is_open(lit) && core.trail().level(lit) <= core.assumed_levels()) continue;
        if (core.order().score(lit.id()) <= best_score) continue;
        best_score = core.order().score(lit.id());
        best = term;
    }
    return best;
}

}  // namespace

// The oracle's own cube, or else an idle one, or else half of a busy one. The end of the list if none can be split yet.
std::list<Splitter::Cube>::iterator Splitter::take(Oracle const& oracle) {
    if (cubes_.empty()) cubes_.emplace_back();
    auto cube = std::ranges::min_element(cubes_, {}, [&](Cube const& one) {
        return std::tuple(one.busy, one.busy && one.next.constant(), one.owner != &oracle, one.terms.size());
    });
    if (cube->busy) {
        if (cube->next.constant()) return cubes_.end();
        cube->terms.push_back(std::exchange(cube->next, Term::never()));
        cube = cubes_.insert(cubes_.end(), Cube{cube->terms});
        cube->terms.back() = !cube->terms.back();
    }
    cube->busy = true;
    cube->owner = &oracle;
    return cube;
}

Verdict Splitter::solve(Oracle& oracle, std::span<Term const> given, Budget budget, Oracle::Symmetry symmetry) {
    std::unique_lock lock(mutex_);
    auto const cube = oracle.settings().engines == Engines::direct ? take(oracle) : cubes_.end();
    if (cube == cubes_.end()) return lock.unlock(), oracle.solve(given, budget, symmetry);
    std::vector<Term> const terms = cube->terms;
    lock.unlock();
    std::vector<Term> assumptions(given.begin(), given.end());
    assumptions.insert(assumptions.end(), terms.begin(), terms.end());
    Verdict const verdict = oracle.solve(assumptions, budget, symmetry);
    bool const refuted = verdict == Verdict::unsatisfiable;
    bool const only_the_cube = refuted && std::ranges::any_of(terms, [&](Term term) { return oracle.failed(term); });
    if (only_the_cube) oracle.share_refutation();
    if (only_the_cube) ++oracle.record().cubes;
    Term const next = verdict == Verdict::unknown ? most_active_atom(oracle) : Term::never();
    lock.lock();
    cube->busy = false;
    if (cube->terms.size() == terms.size()) cube->next = next;
    if (refuted) cubes_.erase(cube);
    return only_the_cube ? Verdict::unknown : verdict;
}

}  // namespace bvasp::core
