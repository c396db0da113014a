// The unit of work: a model of the time spent that is the same in every run.
//
// A unit is about one conflict of a small formula, or some tens of microseconds. All budgets and turns are counted in
// it, so that a run on one thread repeats exactly. This file has every rate at which something is converted to it.
#pragma once

#include <cstdint>

namespace bvasp::core::work {

// The direct engine and the relaxation count ticks. A tick is about one step through an array.
constexpr double ticks_per_unit = 8500;
constexpr double clauses_beyond_the_cache = 600'000;  // With this many, steps miss the cache, and a tick costs twice.
constexpr double most_cache_penalty = 1.2;
constexpr std::int64_t ticks_per_call = 1000;
constexpr std::int64_t ticks_per_decision = 20;
constexpr std::int64_t ticks_per_literal = 4;  // That is propagated.
constexpr std::int64_t ticks_per_visit = 4;    // To a clause.
constexpr std::int64_t ticks_per_mark = 12;    // In the analysis of a conflict.
constexpr std::int64_t ticks_per_counter = 5;
constexpr std::int64_t ticks_per_support = 2;
constexpr std::int64_t ticks_per_row = 6;  // In the join of a held constraint.

// Local search.
constexpr std::int64_t ticks_per_move = 15;
constexpr std::int64_t ticks_per_use = 2;  // Of a flipped literal in a counter, there and back.

// The simplex. A line is a row or a column, and a term is an entry of the matrix.
constexpr std::int64_t ticks_per_solve = 3000;
constexpr std::int64_t ticks_per_line_and_solve = 25;
constexpr std::int64_t ticks_per_term_and_solve = 4;
constexpr std::int64_t ticks_per_iteration = 500;
constexpr std::int64_t lines_per_tick_of_an_iteration = 2;
constexpr std::int64_t terms_per_tick_of_an_iteration = 2;

// CaDiCaL tells only its conflicts, and polls for a stop now and then.
constexpr std::int64_t polls_per_unit = 10;
constexpr std::int64_t variables_assigned_per_unit = 250;
constexpr std::int64_t variables_per_unit_of_a_conflict = 8000;
constexpr std::int64_t clauses_per_unit_of_a_conflict = 35'000;
constexpr std::int64_t learnt_literals_per_unit = 100;

// Passes over the program, by the number of its literals.
constexpr std::int64_t literals_checked_per_unit = 4000;   // To read a candidate.
constexpr std::int64_t literals_descended_per_unit = 200;  // To assign all variables once.
constexpr std::int64_t literals_compared_per_unit = 100;   // To look for symmetries.
constexpr std::int64_t literals_linearized_per_unit = 25;  // To translate the program and build the relaxation.
constexpr std::int64_t literals_networked_per_unit = 200;  // To build what local search walks on.
constexpr double clauses_blasted_per_unit = 60;

// The counter, which also takes a tick for each literal that it reads.
constexpr std::int64_t ticks_per_component = 100;
constexpr std::int64_t ticks_per_big_number = 5;  // For one addition or multiplication.
// What a listing takes beside its engine.
constexpr std::int64_t ticks_per_answer_set = 40;
constexpr std::int64_t atoms_listed_per_tick = 4;

// An enumeration.
constexpr std::int64_t blocked_literals_per_unit = 100;  // What blocking clauses cost each later answer set.
constexpr std::uint64_t clauses_reduced_per_unit = 1000;
constexpr double uncounted_factor_of_learning = 1.5;  // Short searches also pay for their heap and their reductions.

}  // namespace bvasp::core::work
