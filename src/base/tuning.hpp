// Thresholds and switches of the translation and the search. Any setting gives the same answer sets.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace bvasp::core {

struct Tuning {
    // Completion.
    std::int64_t fuse = 1;              // Atoms that a definition determines become gates.
    std::int64_t factor = 1;            // Bodies share their common literals, and exclusive guards make selections.
    std::int64_t implied_support = 16;  // From this many rules on, look whether an atom implies its own support.

    // Lemmas.
    std::int64_t counting = 1;       // Add the lemmas that counting arguments give.
    std::int64_t exclusions = 1500;  // Look for exclusions in states before this conflict, or later if it is dear.

    // Loops.
    std::int64_t degree_product = 36;    // Eliminate vertices up to this in-degree times out-degree,
    std::int64_t triangles_per_arc = 8;  // and all of them if that takes at most this many clauses an arc.
    std::int64_t dense_degree = 32;      // A large component with this many arcs an atom is left to loop formulas.
    std::int64_t stall_rounds = 12;  // From this many failed candidates on, a component may be eliminated after all,
    std::int64_t stall_triangles = 3'000'000;  // if that takes at most this many clauses.
    std::int64_t circuits = 1000;  // Add paths or stages before this conflict over arcs, or later if they are large.
    std::int64_t narrow = 4;       // An elimination up to this degree product needs none.
    std::int64_t shortcuts = 3;    // From this many failed candidates on, wish for paths into their unfounded sets.
    std::int64_t repair = 200;     // From this many atoms on, a nonlinear component gets wishes for whole derivations.
    std::int64_t generalise = 1;   // In head cycles, look for unfounded sets that refute many candidates.

    // Sums.
    std::int64_t groups = 1;       // Use at-most-one groups and ladders. With 2, even in the shortest sums.
    std::int64_t defer_sums = 50;  // Weight constraints of this many literals wait until a candidate violates them.
    std::int64_t blocks = 8;       // This many addends that this many sums share are added up once.
    std::int64_t pairwise = 6;     // At-most-one constraints up to this size are pairwise,
    std::int64_t commander = 4;    // and larger ones have blocks of this size.
    std::int64_t exact_clauses = 100'000;      // The largest totalizer or BDD that wins over a smaller mixed radix.
    std::int64_t counter_clauses = 1'000'000;  // For all weighted sums together. One that needs more gets an adder.

    // Gates.
    std::int64_t polarity = 1;      // Define a gate only in the directions in which it is read.
    std::int64_t inline_gates = 1;  // A body that one rule uses implies its head directly.

    // Search.
    std::int64_t descent = 256;  // Dead ends that enumeration tolerates before it asks the solver. 0: block models.
    std::int64_t share = 8;      // The longest clause that workers exchange.
    std::int64_t slice = 5000;   // The unit of work in which a worker's turns are measured.
    std::int64_t cores = 1;      // An optimising worker extracts cores. Otherwise it improves answer sets.
    std::int64_t tare = 1;  // Once cost bounds turn out dear, share one circuit among them. With 2, from the start.
    std::int64_t twin_clauses = 1'000'000;  // From this size on, one thread optimises with one translation, not two.
    std::int64_t nearby = 1;                // Search large neighbourhoods of the best answer set.

    std::vector<std::pair<std::string, int>> sat;  // CaDiCaL's own options, later ones winning.

    /// Applies a list such as "groups=0,sat.elim=0".
    void apply(std::string_view settings);
};

}  // namespace bvasp::core
