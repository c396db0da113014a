#include "search/improver.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

Improver::Improver(Oracle& oracle, LevelCost& level)
    : oracle_(oracle), level_(level), random_(oracle.settings().seed) {}

void Improver::search_nearby(Hub& hub, Incumbent const& best, Weight upper) {
    std::vector<Term> assumptions{level_.at_most(upper - 1)};
    std::bernoulli_distribution is_freed(freed_);
    for (Atom const atom : oracle_.completion().free_atoms()) {
        if (best.model[atom] && !is_freed(random_)) assumptions.push_back(oracle_.holds(Literal(atom)));
    }
    Verdict const verdict = oracle_.solve(assumptions, 500);
    if (verdict == Verdict::satisfiable) hub.report(oracle_.model());
    if (verdict == Verdict::unsatisfiable) freed_ = std::min(0.95, freed_ * 1.05);
    if (verdict == Verdict::unknown) freed_ /= 1.1;
}

bool Improver::search_all(Hub& hub, Incumbent const& /*best*/, Weight upper, std::int64_t effort) {
    Verdict const verdict = oracle_.solve(std::array{level_.at_most(upper - 1)}, effort);
    if (verdict == Verdict::satisfiable) hub.report(oracle_.model());
    return verdict == Verdict::unsatisfiable;
}

}  // namespace bvasp::core
