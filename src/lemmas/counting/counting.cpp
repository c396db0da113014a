#include "lemmas/counting/counting.hpp"

#include <set>

namespace bvasp::core {

Rows<Literal> counting_lemmas(Demands const& demands) {
    Rows<Literal> found;
    add_family_lemmas(demands, found);
    add_clique_lemmas(demands, found);

    // A hole that must be filled is often a demand already.
    auto const is_demand = [&](std::span<Literal const> clause) {
        return !clause.empty() && std::ranges::any_of(demands.containing(clause[0]), [&](std::uint32_t demand) {
            return std::ranges::is_permutation(demands[demand], clause);
        });
    };
    Rows<Literal> lemmas;
    std::set<std::vector<Literal>> seen;
    for (std::size_t i = 0; i < found.size(); ++i) {
        std::vector<Literal> clause(found[i].begin(), found[i].end());
        std::sort(clause.begin(), clause.end());
        if (!is_demand(clause) && seen.insert(clause).second) lemmas.push_back(clause);
    }
    return lemmas;
}

}  // namespace bvasp::core
