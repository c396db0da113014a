#include "optimize/neighbourhoods.hpp"

#include <algorithm>
#include <queue>

namespace bvasp::core {
namespace {

constexpr std::size_t most_related_literals = 2'000'000;
constexpr std::int64_t visits_per_unit = 600;

}  // namespace

Neighbourhoods::Neighbourhoods(Oracle& oracle, LevelCost const& level)
    : oracle_(oracle), level_(level), random_(oracle.settings().seed) {
    if (level.is_integer()) accounts_.pop_back();
    if (oracle.tuning().related != 0 && oracle.problem().structure.rules().literal_count() <= most_related_literals)
        accounts_.push_back({Kind::related});
}

void Neighbourhoods::guide(std::function<double(Term)> const& value) {
    if (relaxed_.empty()) accounts_.insert(accounts_.begin(), {{Kind::rounded, 0.4}, {Kind::relaxed, 0.4}});
    relaxed_.resize(oracle_.problem().structure.rules().atom_count());
    for (Atom const atom : oracle_.completion().free_atoms())
        relaxed_[atom] = static_cast<float>(value(oracle_.holds(Literal(atom))));
}

// The farthest come first. A long rule, or an atom that is in many, ties its neighbours loosely.
void Neighbourhoods::sort_by_distance(std::vector<Literal>& literals, Interpretation const& best, std::size_t wanted) {
    RuleSet const& rules = oracle_.problem().structure.rules();
    auto const for_atoms = [&](RuleId id, auto visit) {
        for (Atom const atom : rules[id].head) visit(atom);
        for (Literal const literal : rules[id].body) visit(literal.id());
    };
    if (occurrences_.keys() == 0) {
        occurrences_.append(rules.atom_count(), [&](auto put) {
            for (RuleId const id : rules.ids()) for_atoms(id, [&](Atom atom) { put(atom, id); });
        });
    }
    Valuation<Atom> is_candidate(rules.atom_count());
    for (Literal const literal : literals) is_candidate.set(literal.id());
    std::vector<Literal> const incurred = level_.avoidances(best, true);
    Valuation<Atom> seen(rules.atom_count());
    Valuation<RuleId> followed(rules.size());
    Valuation<Atom> freed(rules.atom_count());
    using Entry = std::pair<float, Atom>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, (incurred.empty() ? literals[0] : incurred[random_() % incurred.size()]).id());
    std::uniform_real_distribution<float> noise(0.5F, 1.5F);
    std::int64_t visits = 0;
    while (!queue.empty() && wanted > 0) {
        auto const [distance, atom] = queue.top();
        queue.pop();
        freed.set(atom);
        wanted -= is_candidate[atom] ? 1 : 0;
        seen.set(atom);
        for (RuleId const id : occurrences_[atom]) {
            if (followed[id]) continue;
            followed.set(id);
            float const far = distance + std::log2(static_cast<float>(rules[id].head.size() + rules[id].body.size()) *
                                                   static_cast<float>(occurrences_[atom].size()));
            for_atoms(id, [&](Atom other) {
                ++visits;
                if (!seen[other]) queue.emplace(far * noise(random_), other);
                seen.set(other);
            });
        }
    }
    oracle_.add_work(visits / visits_per_unit);
    std::stable_partition(literals.begin(), literals.end(), [&](Literal literal) { return !freed[literal.id()]; });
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
    if (kind == Kind::related) sort_by_distance(literals, best, literals.size() - kept);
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
