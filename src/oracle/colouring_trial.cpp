#include "oracle/colouring_trial.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t steps_per_unit = 40'000;
// Of this many parts of its share it gets the first in any case, and the others while its tree seems small enough.
constexpr std::int64_t parts_of_a_share = 32;
constexpr double hopeful_work = 3e7;

}  // namespace

std::vector<Term> ColouringTrial::catch_up(Context const& context, Completion& completion, std::int64_t work) {
    if (completion.tuning().colouring == 0 || (started_ && !attempt_)) return {};
    Monitor::Timing const timing(context.monitor.timer("colouring"));
    if (!std::exchange(started_, true)) {
        if (auto found = find_palette(context.problem.lemmas.demands(context.problem.structure)))
            attempt_.emplace(std::move(*found));
    }
    if (!attempt_) return {};
    auto& [palette, search] = *attempt_;
    std::int64_t const part = (1 + work) * steps_per_unit / 100 * completion.tuning().colouring / parts_of_a_share;
    auto outcome = search.run(part, context.stop);
    for (std::int64_t parts = 2; parts <= parts_of_a_share && outcome == ColouringSearch::Outcome::open; ++parts) {
        if (search.progress() * hopeful_work * steps_per_unit < static_cast<double>(search.steps())) break;
        outcome = search.run(parts * part, context.stop);
    }
    std::vector<Term> terms;
    if (outcome == ColouringSearch::Outcome::impossible) completion.theory().require(Term::never());
    if (outcome == ColouringSearch::Outcome::coloured) {
        for (Literal const literal : palette.choices(search.colouring())) terms.push_back(completion.holds(literal));
    }
    if (outcome != ColouringSearch::Outcome::open) attempt_.reset();
    return terms;
}

}  // namespace bvasp::core
