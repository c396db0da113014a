// Two at-least-one clauses of the same length compete if each literal of one is a rival of the literal in the same
// place of the other. A grounder writes alike at-least-one clauses in alike order, which saves us a search for the
// correspondence.
#include "lemmas/counting/assignment.hpp"
#include "lemmas/counting/contests.hpp"
#include "lemmas/counting/counting.hpp"

namespace bvasp::core {
namespace {

using Competitors = std::vector<std::vector<std::uint32_t>>;

Competitors find_competitors(AtLeastOnes const& at_least_ones, std::int64_t& steps) {
    Competitors competitors(at_least_ones.size());
    Contests contests(at_least_ones);
    for (std::uint32_t at_least_one = 0;
         at_least_one < at_least_ones.size() && steps < at_least_ones.tuning().clique_steps; ++at_least_one) {
        std::size_t const length = at_least_ones[at_least_one].size();
        for (std::size_t place = 0; place < length && (place == 0 || !contests.empty()); ++place) {
            for (Literal const rival : at_least_ones.rivals(at_least_ones[at_least_one][place])) {
                for (std::uint32_t const other : at_least_ones.containing(rival)) {
                    ++steps;
                    if (other != at_least_one && at_least_ones[other].size() == length &&
                        at_least_ones[other][place] == rival)
                        contests.add(other, place);
                }
            }
        }
        competitors[at_least_one] = contests.take_competitors([&](std::uint32_t /*other*/) { return length; });
    }
    return competitors;
}

// Each step takes the candidate that keeps the most others.
std::vector<std::uint32_t> greedy_clique(Competitors const& competitors, std::uint32_t seed, std::int64_t& steps,
                                         std::int64_t most_steps) {
    std::vector<std::uint32_t> clique{seed};
    std::vector<std::uint32_t> candidates = competitors[seed];
    std::vector<std::uint32_t> kept;
    while (!candidates.empty() && steps < most_steps) {
        std::vector<std::uint32_t> most_kept;
        clique.push_back(candidates[0]);
        for (std::uint32_t const candidate : candidates) {
            kept.clear();
            std::ranges::set_intersection(candidates, competitors[candidate], std::back_inserter(kept));
            steps += std::ssize(candidates) + std::ssize(competitors[candidate]);
            if (kept.size() <= most_kept.size()) continue;
            most_kept = kept;
            clique.back() = candidate;
            if (kept.size() + 1 == candidates.size()) break;
        }
        candidates = std::move(most_kept);
    }
    return clique;
}

}  // namespace

void add_clique_lemmas(AtLeastOnes const& at_least_ones, Rows<Literal>& lemmas) {
    std::int64_t steps = 0;
    Competitors const competitors = find_competitors(at_least_ones, steps);
    std::vector<bool> covered(at_least_ones.size());
    for (std::uint32_t seed = 0; seed < at_least_ones.size() && steps < at_least_ones.tuning().clique_steps; ++seed) {
        auto const length = static_cast<std::uint32_t>(at_least_ones[seed].size());
        if (competitors[seed].size() + 1 < length || (covered[seed] && competitors[seed].size() < length)) continue;
        std::vector<std::uint32_t> const clique =
            greedy_clique(competitors, seed, steps, at_least_ones.tuning().clique_steps);
        if (clique.size() < length) continue;
        Assignment assignment{static_cast<std::uint32_t>(clique.size()), length, {}};
        for (std::uint32_t member = 0; member < clique.size(); ++member) {
            covered[clique[member]] = true;
            for (std::uint32_t place = 0; place < length; ++place)
                assignment.options.push_back({member, place, at_least_ones[clique[member]][place]});
        }
        steps += std::ssize(assignment.options);
        add_hall_lemmas(assignment, at_least_ones.tuning().matching_steps, lemmas);
        if (clique.size() > length) return;
    }
}

}  // namespace bvasp::core
