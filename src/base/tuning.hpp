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
    std::int64_t counting = 1;  // Add the lemmas that counting arguments give.
    std::int64_t supports = 1;  // And those that say which values of a relation remain.
    // The direct engine gets them after this many conflicts, or later in a large program.
    std::int64_t direct_lemmas = 500;
    std::int64_t exclusions = 1500;  // Add the exclusions in states before this conflict, or later in a large program.
    // They wait a conflict for this many literals, since adding them takes as long.
    std::int64_t exclusion_literals = 1000;
    std::int64_t symmetry = 300'000;  // Look for symmetries in a program of fewer literals.
    std::int64_t colouring = 150;     // The most work for a colouring, in percent of that of the engines.

    // Loops.
    std::int64_t degree_product = 36;     // Eliminate vertices up to this in-degree times out-degree,
    std::int64_t triangles_per_arc = 8;   // and all of them if that takes at most this many clauses an arc.
    std::int64_t dense_degree = 32;       // A large component with this many arcs an atom is left to loop formulas.
    std::int64_t large_component = 2000;  // Below this many atoms, even dense arcs are affordable.
    std::int64_t stall_rounds = 12;  // From this many failed candidates on, a component may be eliminated after all,
    std::int64_t stall_triangles = 3'000'000;  // if that takes at most this many clauses.
    std::int64_t round_triangles = 4;          // What a round costs for each atom, in clauses of an elimination.
    std::int64_t fixpoints = 1000;  // Add paths or stages before this conflict over arcs, or later if they are large.
    std::int64_t narrow = 4;        // An elimination up to this degree product needs none.
    std::int64_t small_component = 1000;  // A long path through a larger component takes quadratic time to find.
    // Beyond this many gates, stages give way to paths, and paths never come first.
    std::int64_t large_fixpoint = 300'000;
    // Up to this many gates an encoding is as good as free; larger ones wait longer.
    std::int64_t small_fixpoint = 4000;
    // From this many failed candidates on, tentatively assume paths into their unfounded sets.
    std::int64_t shortcuts = 3;
    std::int64_t tentative_conflicts = 100;  // A path that takes more than this to fit is no shortcut.
    std::int64_t repair = 200;               // From this many atoms on, a nonlinear component tries whole derivations.
    std::int64_t easy_test = 2000;           // Conflicts in a test of minimality before the other engine has a turn.
    // After this many failed candidates, and then ever more, the direct engine inverts its signs.
    std::int64_t rounds_to_invert = 2;
    std::int64_t generalise = 1;              // In head cycles, look for unfounded sets that refute many candidates.
    std::int64_t generalise_conflicts = 100;  // An attempt must cost less than the rounds that it saves.

    // Sums.
    std::int64_t groups = 1;       // Use at-most-one groups and ladders. With 2, even in the shortest sums.
    std::int64_t ladders = 1;      // A group enters a sum of the direct engine, and the cores, as a ladder.
    std::int64_t defer_sums = 50;  // Weight constraints of this many literals wait until a candidate violates them.
    std::int64_t relaxation_gain = 10;         // A relaxation comes first only if it is this many times shorter.
    std::int64_t pairwise = 6;                 // At-most-one constraints up to this size are pairwise,
    std::int64_t commander = 4;                // and larger ones have blocks of this size.
    std::int64_t exact_clauses = 100'000;      // The largest totalizer or BDD that wins over a smaller mixed radix.
    std::int64_t counter_clauses = 1'000'000;  // For all weighted sums together. One that needs more gets an adder.

    // Integers.
    std::int64_t order_encoding = 1;   // CaDiCaL gets that where it is small, and else adders.
    std::int64_t narrow_domain = 100;  // In the direct engine, a smaller domain has a literal for each bound.

    // Gates.
    std::int64_t polarity = 1;      // Define a gate only in the directions in which it is read.
    std::int64_t inline_gates = 1;  // A body that one rule uses implies its head directly.

    // The direct engine.
    // Percent of a variable's score that outlasts a conflict. A short memory suits structured programs.
    std::int64_t decay = 92;
    std::int64_t restart = 100;         // Conflicts between restarts, times Luby's sequence.
    std::int64_t mode_conflicts = 300;  // The length of each mode in the first round. 0 keeps the first mode.
    std::int64_t glue_margin = 115;     // A restart by glue needs recent clauses to have this percentage of the usual.
    // Only a backjump over this many levels saves signs: there, a solved part would be lost.
    std::int64_t save_phases = 160;
    // Conflicts before learnt clauses are first forgotten. Few clauses keep propagation quick.
    std::int64_t reduce = 2000;
    std::int64_t reduce_literals = 800'000;  // Or literals in them, since a long sum makes clauses of thousands.
    std::int64_t kept_glue = 2;              // Learnt clauses over this many levels stay for good.
    std::int64_t acyclicity = 1;             // Loops that only forbid cycles get a propagator of their own.
    std::int64_t audit = 0;                  // Check every explanation against its constraint and the trail. For tests.

    // Both engines on one thread.
    std::int64_t opening = 6000;      // The direct engine's first turn,
    std::int64_t blasting_delay = 3;  // to which this many times the estimated work of blasting is added.
    std::int64_t direct_share = 15;   // Its percentage of the later rounds where there are no large sums.
    std::int64_t sums_share = 65;     // And its percentage if circuits for sums would be all of the formula.
    std::int64_t late_share = 15;     // What its percentage of the first kind tends to in a long search.
    std::int64_t guided_share = 70;   // Its percentage if only it can give the answer, since heuristics are obeyed.
    std::int64_t easy_query = 300;    // In each query after the first, it has this much, and a descent, for nothing.
    std::int64_t handover = 2;        // The longest learnt clause that one engine gives to the other.
    // A bound on costs whose circuit outweighs the program by this much stays native.
    std::int64_t ceiling_clauses = 300'000;

    // Search.
    // The most dead ends between two answer sets that an enumeration passes without learning. 0: block each answer set.
    std::int64_t descent = 256;
    std::int64_t walk_trial = 300;  // The work of its first epoch with learning, and of its first trial without.
    std::int64_t branch_work = 30;  // The least work that an answer set earns the search in a branch before a restart.
    // With random decisions it restarts after each answer set, until its blocking clauses have this many literals.
    std::int64_t sample_literals = 200'000;
    // A query translates afresh if the clauses of earlier ones have this many literals more than the program has.
    std::int64_t clutter = 5000;
    std::int64_t batch = 131'072;  // The most atoms in the answer sets that one of several threads reports at once.
    std::int64_t share = 8;        // The longest clause that workers exchange.
    std::int64_t slice = 5000;     // The unit of work in which a worker's turns are measured.
    // Slices in a worker's first search for an answer set. Each later one is twice as long,
    std::int64_t first_search = 8;
    std::int64_t longest_search = 200;  // up to this, since each new call resets CaDiCaL's schedule of phases.
    // The most work before an optimising worker looks at what the others have found.
    std::int64_t longest_turn = 50'000;
    // A tight program with fewer literals is usually combinatorial, and wants quick restarts.
    std::int64_t small_program = 50'000;
    std::int64_t barren_rounds = 8;   // For consequences: after this many barren rounds, steering pauses.
    std::int64_t barren_ratio = 200;  // A round is barren if it settles less than one in this many open conditions.
    std::int64_t steered_conflicts = 300;  // For consequences: an aim that takes more than this is too ambitious.

    // Optimisation.
    std::int64_t cores = 1;  // An optimising worker extracts cores. Otherwise it improves answer sets.
    // Cores get half of the time if this many costs share each weight; otherwise they splinter.
    std::int64_t terms_per_weight = 30;
    std::int64_t stable_turns = 4;  // Once the best cost has stood for this many turns, cores lose their larger share,
    std::int64_t turns_to_close = 60;  // unless their pace would close the gap within this many.
    // For this much work, branch and bound stays with the direct engine, and neighbourhoods soon give way to it.
    std::int64_t early_proof = 60'000;
    std::int64_t shrink_conflicts = 300;  // A trial to do without one term of a core.
    // A trial with an answer set teaches nothing, so it gets too few to build a large one.
    std::int64_t shrink_decisions = 1000;
    std::int64_t shrink_work = 3000;        // For all trials on one core.
    std::int64_t exhaust_conflicts = 1000;  // A trial whether one more term of a core must be true,
    std::int64_t exhaust_decisions = 5000;  // which likewise is of use only if it is refuted.
    std::int64_t twin_literals = 100'000;   // From this size on, one thread optimises with one translation, not two.
    std::int64_t nearby = 1;                // Search large neighbourhoods of the best answer set.
    std::int64_t nearby_conflicts = 300;    // Many small neighbourhoods find more than a few large ones.
    std::int64_t nearby_patience = 100;     // This many failures in a row halve the neighbourhoods' share of the time.
    std::int64_t expensive_sum = 10'000;    // With this many costs, single ones are dropped before any bound is built,
    std::int64_t failed_drops = 8;          // until that has failed this often in a row.
    std::int64_t lower_levels = 25;  // The percentage of the search for better answer sets that open lower levels get.

    // The linear relaxation.
    std::int64_t lp_share = 6;           // Its percentage of a thread until it has shown what it is worth.
    std::int64_t lp_leading_share = 70;  // And while it is ahead.
    std::int64_t lp_opening = 2000;      // The others' work before it starts, or more in a large program.
    std::int64_t lp_literals = 400'000;  // A larger program gets none.
    std::int64_t lp_cuts = 1;            // Add cuts by rounding and probing.
    std::int64_t lp_nonsense = 0;        // Spoil this percentage of the simplex's numbers. For tests.

    std::vector<std::pair<std::string, int>> sat;  // CaDiCaL's own options, later ones winning.

    /// Applies a list such as "groups=0,sat.elim=0".
    void apply(std::string_view settings);
};

}  // namespace bvasp::core
