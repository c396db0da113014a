#include "optimize/neighbourhood.hpp"

#include <algorithm>

#include "optimize/schedule_neighbourhood.hpp"

namespace bvasp::core {

std::vector<Literal> Neighbourhood::candidates(Centre const& centre) const {
    constexpr float tolerance = 0.01F;
    if (kind_ == Kind::costs || kind_ == Kind::drop) return centre.level.avoidances(centre.best, false);
    std::vector<Literal> literals;
    Problem const& problem = centre.oracle.problem();
    for (Atom const atom : centre.oracle.translation().completion().free_atoms()) {
        if (problem.is_digit(atom) && !centre.oracle.settings().linear) continue;
        bool const value = kind_ == Kind::rounded ? (*centre.relaxed)[atom] > 0.5F : centre.best[atom];
        if (centre.other != nullptr && (*centre.other)[atom] != value) continue;
        // With integers, a false atom is a choice too: it puts two tasks the other way round.
        if (kind_ >= Kind::relaxed ? std::abs((*centre.relaxed)[atom] - (value ? 1.0F : 0.0F)) < tolerance
                                   : value || !problem.integers.empty())
            literals.emplace_back(atom, !value);
    }
    return literals;
}

void Neighbourhood::draw(Centre const& centre, std::mt19937& random, std::vector<Term>& assumptions) const {
    if (kind_ == Kind::window || kind_ == Kind::machine) {
        ScheduleNeighbourhood schedule(centre.oracle, centre.best, freed_);
        kind_ == Kind::window ? schedule.free_window(random) : schedule.free_machines(random);
        return schedule.keep_rest(assumptions);
    }
    std::vector<Literal> literals = candidates(centre);
    if (kind_ == Kind::drop) {
        std::vector<Literal> const incurred = centre.level.avoidances(centre.best, true);
        literals.push_back(incurred.empty() ? Literal::never() : incurred[random() % incurred.size()]);
    } else if (!literals.empty()) {
        if (kind_ == Kind::run) {
            std::rotate(literals.begin(), literals.begin() + static_cast<std::ptrdiff_t>(random() % literals.size()),
                        literals.end());
        } else {
            std::ranges::shuffle(literals, random);
        }
        double const share = kind_ >= Kind::crossover ? freed_ * freed_ : freed_;
        literals.resize(static_cast<std::size_t>(static_cast<double>(literals.size()) * (1 - share)));
    }
    for (Literal const literal : literals) assumptions.push_back(centre.oracle.holds(literal));
}

void Neighbourhood::note(Verdict verdict, Tuning const& tuning) {
    if (verdict == Verdict::unsatisfiable) freed_ += (1 - freed_) * freed_ * percent(tuning.nearby_growth);
    if (verdict == Verdict::unknown) freed_ *= 1 - percent(tuning.nearby_shrinking);
}

}  // namespace bvasp::core
