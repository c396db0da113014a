#include "direct/reasons.hpp"

#include <algorithm>

#include "base/fail.hpp"

namespace bvasp::core {

std::span<Lit const> Reasons::explain(Lit implied, Reason reason) {
    Propagator const& propagator = *propagators_[reason.kind - Reason::first_propagator];
    explanation_.clear();
    propagator.explain(reason.data, explanation_);
    trail_.ticks += std::ssize(explanation_);
    if (!audited_) return explanation_;

    invariant(propagator.entails(reason.data, implied, explanation_), "an explanation follows from its constraint");
    Table<Lit, bool> earlier(2 * trail_.variables());
    earlier[Lit::always()] = true;
    for (std::size_t place = 0; place < trail_.size() && trail_[place] != implied; ++place)
        earlier[trail_[place]] = true;
    invariant(std::ranges::all_of(explanation_, [&](Lit lit) -> bool { return earlier[!lit]; }),
              "an explanation has only literals that were false before");
    return explanation_;
}

void Reasons::audit_from(std::size_t place) {
    for (; audited_ && place < trail_.size(); ++place) rest(trail_[place], trail_.reason(trail_[place]));
}

}  // namespace bvasp::core
