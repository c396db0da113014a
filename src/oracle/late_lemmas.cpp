#include "oracle/late_lemmas.hpp"

namespace bvasp::core {
namespace {

void add(Lemmas const& lemmas, Translation& translation) {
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
    if (interrupts()) add(*std::exchange(batch_.lemmas, nullptr), site_.translation);
}

std::vector<LateLemmas::Batch> add_early_lemmas(Context context, Translation& translation) {
    Problem const& problem = context.problem;
    std::vector<LateLemmas::Batch> late;
    for (LemmaSource const& source : lemma_sources()) {
        auto const delay = source.delay(problem.structure, translation.completion().tuning());
        if (!delay || problem.for_proof) continue;
        Monitor::Timing const timing(context.monitor.timer(source.name));
        auto lemmas = problem.lemmas.get(source, problem.structure, context.stop);
        if (*delay == 0) {
            add(*lemmas, translation);
        } else if (lemmas->size() > 0) {
            late.push_back({source.name, std::move(lemmas), *delay});
        }
    }
    return late;
}

}  // namespace bvasp::core
