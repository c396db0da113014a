#include "lemmas/counting/counting.hpp"

#include <set>

namespace bvasp::core {

Rows<Literal> counting_lemmas(AtLeastOnes const& at_least_ones) {
    Rows<Literal> found;
    add_family_lemmas(at_least_ones, found);
    add_clique_lemmas(at_least_ones, found);

    // A hole that must be filled is often an at-least-one clause already.
    auto const is_at_least_one = [&](std::span<Literal const> clause) {
        return !clause.empty() &&
               std::ranges::any_of(at_least_ones.containing(clause[0]), [&](std::uint32_t at_least_one) {
                   return std::ranges::is_permutation(at_least_ones[at_least_one], clause);
               });
    };
    Rows<Literal> lemmas;
    std::set<std::vector<Literal>> seen;
    for (std::size_t i = 0; i < found.size(); ++i) {
        std::vector<Literal> clause(found[i].begin(), found[i].end());
        std::sort(clause.begin(), clause.end());
        if (!is_at_least_one(clause) && seen.insert(clause).second) lemmas.push_back(clause);
    }
    return lemmas;
}

}  // namespace bvasp::core
