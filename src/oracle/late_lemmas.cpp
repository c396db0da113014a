#include "oracle/late_lemmas.hpp"

namespace bvasp::core {
namespace {

// Those about older atoms alone were added when the analysis last ran.
void add(LemmaSource const& source, Lemmas const& lemmas, Translation& translation) {
    Theory& theory = translation.theory();
    Theory::Lock const lock = theory.lock();
    std::size_t const old_atoms = translation.claim(std::string(source.name));
    if (old_atoms == translation.completion().structure().rules().atom_count()) return;
    auto const is_old = [&](std::span<Literal const> lemma) {
        return old_atoms > 0 &&
               std::ranges::all_of(lemma, [&](Literal literal) { return index(literal.id()) < old_atoms; });
    };
    std::vector<Term> clause;
    for (std::size_t i = 0; i < lemmas.clauses.size(); ++i) {
        if (is_old(lemmas.clauses[i])) continue;
        clause.clear();
        for (Literal const literal : lemmas.clauses[i]) clause.push_back(translation.holds(literal));
        theory.require_any(clause);
    }
    for (std::size_t i = 0; i < lemmas.at_most_one.size(); ++i) {
        if (is_old(lemmas.at_most_one[i])) continue;
        std::vector<Weight> const ones(lemmas.at_most_one[i].size(), 1);
        theory.require(!theory.at_least(translation.completion().sum(lemmas.at_most_one[i], ones, false), 2));
    }
}

}  // namespace

// Lemmas without a delay of their own wait here as long as their analysis takes.
void LateLemmas::note_step() {
    if (due_) return;
    Tuning const& tuning = site_.tuning();
    std::int64_t delay = source_.delay(site_.structure(), tuning).value_or(0);
    if (delay == 0 && tuning.direct_lemmas > 0) {
        delay = tuning.direct_lemmas + site_.context.problem.literals() / tuning.exclusion_literals;
    }
    due_ = site_.engine.conflicts() + patience_ * delay;
}

void LateLemmas::prepare() {
    if (!interrupts()) return;
    Problem const& problem = site_.context.problem;
    if (problem.lemmas.is_busy()) {  // Searching on is better than waiting for another thread's analysis.
        due_ = site_.engine.conflicts() + 1 + site_.tuning().direct_lemmas;
        return;
    }
    auto const lemmas = problem.lemmas.get(source_, problem.structure, site_.tuning(), site_.context.stop);
    add(source_, *lemmas, site_.translation);
    patience_ = lemmas->size() > 0 ? 1 : std::min<std::int64_t>(4 * patience_, 1 << 20);
    due_.reset();
}

std::vector<LemmaSource const*> add_early_lemmas(Context context, Translation& translation) {
    Problem const& problem = context.problem;
    std::vector<LemmaSource const*> late;
    for (LemmaSource const& source : lemma_sources()) {
        auto const delay = source.delay(problem.structure, translation.completion().tuning());
        if (!delay || problem.for_proof) continue;
        Monitor::Timing const timing(context.monitor.timer(source.name));
        auto const lemmas =
            problem.lemmas.get(source, problem.structure, translation.completion().tuning(), context.stop);
        if (*delay == 0) {
            add(source, *lemmas, translation);
        } else if (lemmas->size() > 0) {
            late.push_back(&source);
        }
    }
    return late;
}

}  // namespace bvasp::core
