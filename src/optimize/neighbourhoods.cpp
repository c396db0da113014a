#include "optimize/neighbourhoods.hpp"

#include <algorithm>

namespace bvasp::core {

Neighbourhoods::Neighbourhoods(Oracle& oracle, LevelCost const& level)
    : oracle_(oracle), level_(level), random_(oracle.settings().seed) {
    if (level.is_integer()) accounts_.pop_back();
}

void Neighbourhoods::guide(std::function<double(Term)> const& value) {
    if (relaxed_.empty()) accounts_.insert(accounts_.begin(), {{Kind::rounded, 0.4}, {Kind::relaxed, 0.4}});
    relaxed_.resize(oracle_.problem().structure.rules().atom_count());
    for (Atom const atom : oracle_.completion().free_atoms())
        relaxed_[atom] = static_cast<float>(value(oracle_.holds(Literal(atom))));
}

std::vector<Literal> Neighbourhoods::candidates(Interpretation const& best, Kind kind) {
    if (kind == Kind::costs) return level_.avoidances(best, false);
    std::vector<Literal> literals;
    // With integers, a false atom is a choice too: it puts two tasks the other way round.
    Problem const& problem = oracle_.problem();
    for (Atom const atom : oracle_.completion().free_atoms()) {
        if (problem.is_digit(atom) && !oracle_.settings().linear) continue;
        bool const value = kind == Kind::rounded ? relaxed_[atom] > 0.5F : best[atom];
        if (kind >= Kind::relaxed ? std::abs(relaxed_[atom] - (value ? 1.0F : 0.0F)) < 0.01F
                                  : value || !problem.integers.empty())
            literals.emplace_back(atom, !value);
    }
    return literals;
}

std::vector<Term> Neighbourhoods::next(Interpretation const& best) {
    last_ = static_cast<std::size_t>(std::ranges::min_element(accounts_, {}, &Account::work) - accounts_.begin());
    auto const [kind, freed, work] = accounts_[last_];
    std::vector<Literal> literals = candidates(best, kind);
    if (literals.empty()) return {};
    if (kind == Kind::run) {
        std::rotate(literals.begin(), literals.begin() + static_cast<std::ptrdiff_t>(random_() % literals.size()),
                    literals.end());
    } else {
        std::shuffle(literals.begin(), literals.end(), random_);
    }
    double const share = kind >= Kind::relaxed ? freed * freed : freed;
    auto const kept = static_cast<std::size_t>(static_cast<double>(literals.size()) * (1 - share));
    std::vector<Term> terms;
    terms.reserve(kept);
    for (Literal const literal : std::span(literals).first(kept)) terms.push_back(oracle_.holds(literal));
    return terms;
}

void Neighbourhoods::note(Verdict verdict, std::int64_t work) {
    Account& account = accounts_[last_];
    if (verdict == Verdict::unsatisfiable) account.freed += (1 - account.freed) * account.freed / 10;
    if (verdict == Verdict::unknown) account.freed *= 0.85;
    account.work += 1 + work / (verdict == Verdict::satisfiable ? 10 : 1);
}

}  // namespace bvasp::core
