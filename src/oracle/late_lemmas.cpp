#include "oracle/late_lemmas.hpp"

namespace bvasp::core {
namespace {

void add(LemmaSource const& source, Lemmas const& lemmas, Translation& translation) {
    if (!translation.claim(source.name)) return;
    Theory& theory = translation.theory();
    std::vector<Term> clause;
    for (std::size_t i = 0; i < lemmas.clauses.size(); ++i) {
        clause.clear();
        for (Literal const literal : lemmas.clauses[i]) clause.push_back(translation.holds(literal));
        theory.require_any(clause);
    }
    for (std::size_t i = 0; i < lemmas.at_most_one.size(); ++i) {
        std::vector<Weight> const ones(lemmas.at_most_one[i].size(), 1);
        theory.require(!theory.at_least(translation.completion().sum(lemmas.at_most_one[i], ones, false), 2));
    }
}

}  // namespace

void LateLemmas::prepare() {
    if (!interrupts()) return;
    Problem const& problem = site_.context.problem;
    add(source_, *problem.lemmas.get(source_, problem.structure, site_.context.stop), site_.translation);
    done_ = true;
}

std::vector<std::pair<LemmaSource const*, std::int64_t>> add_early_lemmas(Context context, Translation& translation) {
    Problem const& problem = context.problem;
    std::vector<std::pair<LemmaSource const*, std::int64_t>> late;
    for (LemmaSource const& source : lemma_sources()) {
        auto const delay = source.delay(problem.structure, translation.completion().tuning());
        if (!delay || problem.for_proof) continue;
        Monitor::Timing const timing(context.monitor.timer(source.name));
        auto const lemmas = problem.lemmas.get(source, problem.structure, context.stop);
        if (*delay == 0) {
            add(source, *lemmas, translation);
        } else if (lemmas->size() > 0) {
            late.emplace_back(&source, *delay);
        }
    }
    return late;
}

}  // namespace bvasp::core
