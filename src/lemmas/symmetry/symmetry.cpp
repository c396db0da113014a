#include "lemmas/symmetry/symmetry.hpp"

#include "lemmas/symmetry/automorphisms.hpp"
#include "lemmas/symmetry/generators.hpp"
#include "lemmas/symmetry/program_graph.hpp"

namespace bvasp::core {
namespace {

// The atoms that determine an answer set. Every symmetry maps them to each other. A comparison prunes most at its
// front, so choices come first, and of those the ones that the rules mention most.
std::vector<Atom> deciding_atoms(RuleSet const& rules) {
    enum Part { none, negated, chosen };
    Table<Atom, std::pair<Part, std::size_t>> importance(rules.atom_count());
    for (RuleId const id : rules.ids()) {
        Rule const rule = rules[id];
        for (Atom const head : rule.head) {
            if (!rule.is_definite()) importance[head].first = chosen;
        }
        for (Literal const literal : rule.body) {
            auto& [part, mentions] = importance[literal.id()];
            ++mentions;
            if (literal.negated() && !rule.is_constraint()) part = std::max(part, negated);
        }
    }
    std::vector<Atom> atoms;
    for (Atom const atom : rules.atoms()) {
        if (importance[atom].first != none) atoms.push_back(atom);
    }
    std::ranges::stable_sort(atoms, std::greater(), [&](Atom atom) { return importance[atom]; });
    return atoms;
}

// If all earlier pairs are equal, then so is the second half of a swap.
std::vector<std::pair<Atom, Atom>> comparison(Permutation const& generator, std::span<Atom const> atoms,
                                              std::int64_t longest) {
    std::vector<std::pair<Atom, Atom>> pairs;
    for (auto const& [from, to] : generator) {
        if (to < from && std::ranges::binary_search(generator, std::pair(to, from))) continue;
        if (std::ssize(pairs) < longest) pairs.emplace_back(atoms[from], atoms[to]);
    }
    return pairs;
}

}  // namespace

Comparisons find_symmetries(RuleSet const& rules, Objective const& objective, std::span<Literal const> assumptions,
                            Tuning const& tuning, Stop const& stop) {
    constexpr std::uint32_t nowhere = ~std::uint32_t{0};
    ColouredGraph const whole = program_graph(rules, objective, assumptions);
    MovingPart const part = moving_part(whole);
    std::vector<Atom> const atoms = deciding_atoms(rules);
    Table<Vertex, std::uint32_t> places(whole.colours.size(), nowhere);
    for (std::uint32_t place = 0; place < atoms.size(); ++place) places[Vertex{index(atoms[place])}] = place;
    Table<Vertex, Vertex> images;
    for (Vertex const vertex : IdRange<Vertex>(0, places.size())) images.push_back(vertex);

    std::vector<Permutation> generators;
    find_automorphisms(part.graph, tuning.symmetry_visits, stop, [&](std::span<int const> in_part) {
        std::vector<Vertex> moved;
        Permutation generator;
        for (Vertex const own : IdRange<Vertex>(0, in_part.size())) {
            Vertex const from = part.originals[own];
            Vertex const to = images[from] = part.originals[static_cast<Vertex>(in_part[index(own)])];
            if (to != from) moved.push_back(from);
            if (to != from && places[from] != nowhere) generator.emplace_back(places[from], places[to]);
        }
        if (!generator.empty() && is_automorphism(whole, moved, images)) generators.push_back(std::move(generator));
    });

    shorten_generators(generators, atoms.size(), tuning.symmetry_steps);
    Comparisons comparisons;
    for (Permutation const& generator : generators)
        comparisons.push_back(comparison(generator, atoms, tuning.symmetry_pairs));
    return comparisons;
}

}  // namespace bvasp::core
