// The thresholds and switches of the translation and the search: name, default, least and greatest value, and reason.
//
// Each row is a member of Tuning and a name for --tune. Any setting gives the same answer sets. Work is counted in the
// units of work.hpp. Some engines start from other defaults: see schedule/profiles.cpp.

// Joins that we instantiate in the place of the grounder.
TUNABLE(join_atoms, 2, 0, any, "Take a constraint with this many open atoms, as fewer give few instances. 0: take all.")
TUNABLE(join_lone, 1, 0, 1, "A variable that a rule has only once becomes `_`, so that the grounder projects it away.")
TUNABLE(join_rules, 20'000, 0, any, "Rewrite only a join with more instances, since plain ones suit the lemmas best.")
TUNABLE(join_gain, 3, 0, any,
        "A step of that must be so many times smaller than the join, to pay for its helper atoms.")
TUNABLE(join_chain, 2, 0, any, "A chain takes about so many rules for each of its atoms.")
TUNABLE(join_window, 7, 0, any, "Windows take about so many, however wide they are.")
TUNABLE(join_visits, 20, 1, any, "Visiting this many rows in a join costs as much as one ground rule.")
TUNABLE(join_held, 1'000'000, 0, any,
        "Hold back a constraint that takes more rules even so, since a join is then quicker.")
TUNABLE(join_batch, 10'000, 1, any, "CaDiCaL gets at most so many violated instances of it for each candidate.")
TUNABLE(join_instances, 5'000'000, 0, any, "Once it has this many, it gets no more turns, to bound memory.")
TUNABLE(join_share, 80, 0, 100,
        "The direct engine's least percentage if constraints are held back, since it sees them.")

// Completion.
TUNABLE(fuse, 1, 0, 1, "An atom that its rules determine becomes a gate, which saves a variable.")
TUNABLE(factor, 1, 0, 1, "Bodies share their common literals, and exclusive guards make selections.")
TUNABLE(factor_depth, 4, 0, 100, "The most times that bodies are factored one within the other.")
TUNABLE(guard_depth, 6, 0, 1000, "How far implications are followed to see that two guards exclude each other.")
TUNABLE(factor_steps, 2'000'000, 0, any, "The limit for that, in steps, in the smallest program.")
TUNABLE(factor_steps_per_literal, 4, 0, 1000, "Each literal of the program adds this many.")
TUNABLE(implication_steps, 20'000'000, 0, any, "The limit for all implications that the translation follows, in steps.")
TUNABLE(implication_steps_per_literal, 10, 0, 1000, "Each literal of the program adds this many.")
TUNABLE(implied_support, 16, 0, any,
        "From this many rules on, it pays to look whether an atom implies its own support.")

// Lemmas and symmetry.
TUNABLE(counting, 1, 0, 1, "Add the lemmas of counting arguments, which resolution needs exponential time for.")
TUNABLE(supports, 1, 0, 1, "Add the lemmas that say which values of a relation remain, for arc consistency.")
TUNABLE(at_least_one_size, 500, 0, any,
        "Both kinds read at-least-one clauses up to this length. Longer ones take too much work.")
TUNABLE(rival_depth, 2, 0, 1000,
        "How far implications are followed to see that two literals of those exclude each other.")
TUNABLE(rival_steps, 3'000'000, 0, any, "The limit for that, in steps, in the smallest program.")
TUNABLE(rival_steps_per_literal, 4, 0, 1000, "Each literal of the program adds this many.")
TUNABLE(family_steps, 30'000'000, 0, any, "The limit for growing assignment problems from those clauses.")
TUNABLE(clique_steps, 20'000'000, 0, any, "The limit for finding assignment problems as cliques of those clauses.")
TUNABLE(matching_steps, 50'000'000, 0, any, "The limit for the matching in one assignment problem.")
TUNABLE(supported_size, 5, 0, any,
        "A shorter at-least-one clause gets no support lemmas, since search soon tries its values.")
TUNABLE(support_narrowing, 3, 1, 1000, "A support lemma must keep at most one in this many of the values.")
TUNABLE(support_steps, 60'000'000, 0, any, "The limit for finding support lemmas.")
TUNABLE(support_literals, 100'000, 0, any, "They may have this many literals more than three times the program.")
TUNABLE(direct_lemmas, 500, 0, any,
        "The direct engine gets counting and support lemmas after this many conflicts, so an easy search is spared.")
TUNABLE(exclusions, 1500, 0, any, "Add the exclusions in the states of a plan before this conflict. 0: never.")
TUNABLE(exclusion_steps, 300'000'000, 0, any, "The limit for finding those.")
TUNABLE(exclusion_state, 4000, 0, any, "A state with more atoms gets none, since all its pairs would be tried.")
TUNABLE(exclusion_sweeps, 8, 0, any, "The most rounds of propagation in one time step.")
TUNABLE(exclusion_patience, 4, 0, any, "After this many time steps in a row without any, the program is no plan.")
TUNABLE(exclusion_literals, 1000, 1, any, "Lemmas wait one conflict longer for this many literals, which take as long.")
TUNABLE(symmetry, 300'000, 0, any,
        "Look for symmetries only in a program of fewer literals, since nauty is not linear.")
TUNABLE(symmetry_literals, 5, 1, any,
        "Their search waits a unit of work for this many literals, so that it costs a fraction.")
TUNABLE(symmetry_delay, 25, 0, 1000, "While CaDiCaL is not due, it also waits this percentage of the opening.")
TUNABLE(symmetry_visits, 30'000'000, 0, any, "The limit for nauty: the nodes of its tree times the size of the graph.")
TUNABLE(symmetry_steps, 3'000'000, 0, any, "The limit for shortening its generators.")
TUNABLE(symmetry_pairs, 100, 1, any, "The most atoms that a lex-leader constraint compares. Later ones hardly prune.")

// Loops, for CaDiCaL.
TUNABLE(degree_product, 36, 0, any, "Eliminate vertices up to this in-degree times out-degree, which is cheap.")
TUNABLE(triangles_per_arc, 8, 0, any, "Eliminate all vertices if that takes at most this many clauses for an arc.")
TUNABLE(dense_degree, 32, 0, any, "A large component with this many arcs for an atom is left to loop formulas.")
TUNABLE(large_component, 2000, 0, any, "Below this many atoms, even dense arcs are affordable.")
TUNABLE(stall_rounds, 12, 0, any,
        "After this many failed candidates, a component may be eliminated after all. 0: never.")
TUNABLE(stall_triangles, 3'000'000, 0, any, "The most clauses for such a late elimination, to bound its memory.")
TUNABLE(round_triangles, 4, 0, any, "What a failed candidate costs for each atom, in clauses of an elimination.")

// Head cycles.
TUNABLE(easy_test, 2000, 0, any, "Conflicts in a test of minimality before the other engine has a turn.")
TUNABLE(rounds_to_invert, 2, 0, any, "After this many failed candidates, the signs may be wrong and are inverted.")
TUNABLE(inversion_growth, 8, 2, 1000,
        "Each later inversion waits this many times as long, so that one sign gets to finish.")
TUNABLE(generalise, 1, 0, 1, "Look for unfounded sets that refute many candidates.")
TUNABLE(generalise_conflicts, 100, 0, any, "Such an attempt must cost less than the candidates that it saves.")
TUNABLE(generalise_tests, 5, 1, any, "After this many tests, an attempt pretends that one more literal is true.")

// Sums.
TUNABLE(groups, 1, 0, 2, "Use at-most-one groups and ladders, which shrink circuits. 2: even in the shortest sums.")
TUNABLE(grouped_sum, 6, 0, any, "A shorter sum gains too little from groups to be worth the search for them.")
TUNABLE(ladders, 1, 0, 1, "A group enters a sum of the direct engine, and the cores, as a ladder: reasons get shorter.")
TUNABLE(defer_sums, 50, 0, any,
        "Weight constraints of this many literals wait until a candidate violates them. 0: none.")
TUNABLE(relaxation_gain, 10, 0, any, "The relaxation of such a sum comes first only if it is this many times shorter.")
TUNABLE(pairwise, 6, 1, any, "At-most-one constraints up to this size are binary clauses, which propagate fastest.")
TUNABLE(commander, 4, 2, any, "Larger ones have blocks of this size in CaDiCaL.")
TUNABLE(decompose, 300, 0, 100'000,
        "In the direct engine, a busy count gets a totalizer if its length times its bound is at most this.")
TUNABLE(decompose_price, 100, 0, 100'000, "It is busy once it has given this percentage of that many explanations.")
TUNABLE(decompose_total, 10'000, 0, any, "The limit for all those products together. More would slow propagation down.")
TUNABLE(exact_clauses, 100'000, 0, any, "The largest totalizer or BDD that wins over a smaller mixed radix.")
TUNABLE(counter_clauses, 1'000'000, 0, any, "For all weighted sums together. One that needs more gets an adder.")

// Integers.
TUNABLE(order_encoding, 1, 0, 1, "CaDiCaL gets the order encoding where it is small, since adders propagate little.")
TUNABLE(narrow_domain, 100, 0, any,
        "In the direct engine, a smaller domain has a literal for each bound from the start.")
TUNABLE(integer_guesses, 4, 0, any, "After its least value has failed so often, a variable's domain is halved instead.")
TUNABLE(exact_bounds, 32, 1, any,
        "An upper bound that arcs have moved so often in one branch moves on only by large steps, which keeps long "
        "chains linear.")
TUNABLE(large_steps, 8, 1, any, "So many of those cross a domain.")
TUNABLE(pushes, 20'000, 1, any,
        "Sums can push each other's bounds by one for ever, so after this many pushes a decision splits a domain.")
TUNABLE(long_trail, 1'000'000, 0, any, "A branch that has moved bounds so often gets a new order of decisions, once.")
TUNABLE(long_trail_per_bound, 24, 0, 1000, "Each bound of a variable adds this many.")
TUNABLE(creeping, 12, 1, any, "A sum that pushes bounds so often between two decisions is taken to be on a cycle.")
TUNABLE(wide_domain, 1000, 0, any,
        "Only for wider domains are sums added up, since splitting refutes narrow ones soon.")
TUNABLE(derived_sums, 300, 0, any,
        "Conflicts derive new sums while there are fewer than this, and cycles so many more.")
TUNABLE(eliminations, 32, 1, 1000, "A derived sum adds up at most so many others, to keep a conflict cheap.")
TUNABLE(derived_terms, 32, 1, 1000, "It has at most so many terms, since longer ones seldom propagate.")
TUNABLE(energy_check, 1, 0, 1,
        "A resource also fails when the tasks within some window of time need more than it offers.")
TUNABLE(energy_wait, 200, 0, any, "That check is dear, so while it finds nothing it skips up to so many revisions.")
TUNABLE(start_literals, 200'000, 0, any,
        "The starts of tasks on resources get so many literals for their bounds in advance, evenly spaced.")
TUNABLE(literals_per_start, 2000, 0, any, "One start gets at most so many of them.")
TUNABLE(start_intervals, 16, 1, any, "At least so many lie within its task's length, so that a decision places it.")
TUNABLE(integer_clauses, 5'000'000, 0, any, "Integer constraints that outweigh this many clauses never go to CaDiCaL.")

// Gates, for CaDiCaL.
TUNABLE(polarity, 1, 0, 1, "Define a gate only in the directions in which it is read, which halves the clauses.")
TUNABLE(inline_gates, 1, 0, 1, "A body that one rule uses implies its head directly, and needs no variable.")

// The direct engine.
TUNABLE(decay, 92, 50, 100, "Percent of a score that outlasts a conflict. A short memory suits structured programs.")
TUNABLE(resort, 2, 0, 1000, "Sort the heap into the queue once its pops have cost so many times as much. 0: never.")
TUNABLE(restart, 100, 1, any, "Conflicts between restarts, times Luby's sequence.")
TUNABLE(first_mode, 0, 0, 3, "The mode of direct/strategy.cpp to start with, so that engines can differ.")
TUNABLE(mode_conflicts, 300, 0, any, "The length of each mode in the first round. 0 keeps the first mode.")
TUNABLE(glue_margin, 115, 0, 1000, "A restart by glue needs recent clauses to have this percentage of the usual glue.")
TUNABLE(glue_interval, 25, 0, 1000, "It also needs this percentage of the conflicts of the shortest restart by Luby.")
TUNABLE(recent_conflicts, 32, 1, any, "The recent glue is a mean over about this many conflicts.")
TUNABLE(usual_conflicts, 8192, 1, any, "The usual glue is a mean over about this many conflicts.")
TUNABLE(save_phases, 160, 0, any,
        "A backjump over this many levels always saves signs, or a solved part would be lost.")
TUNABLE(reduce, 2000, 0, any,
        "Conflicts before learnt clauses are first forgotten. Few clauses keep propagation quick.")
TUNABLE(reduce_literals, 800'000, 0, any, "Also reduce after this many learnt literals: long sums give long clauses.")
TUNABLE(reduce_growth, 40, 1, any, "After this many reductions, the interval between them has doubled.")
TUNABLE(kept_glue, 2, 0, any, "Learnt clauses of at most this glue are never forgotten.")
TUNABLE(kept_size, 8, 0, any, "Under assumptions, which make the glue look low, that holds only up to this length.")
TUNABLE(acyclicity, 1, 0, 1, "Loops that only forbid cycles get a propagator of their own, which explains them better.")
TUNABLE(audit, 0, 0, 1, "For tests: check every explanation, and the invariants of the core after each propagation.")

// The scheduler.
TUNABLE(shortest_turn, 300, 1, any, "The least work in a turn. Shorter turns would be mostly overhead.")
TUNABLE(longest_turn, 50'000, 1, any, "The most work in a turn, after which an engine sees what the others have found.")
TUNABLE(turn_growth, 12, 0, 1000,
        "Between those, a turn is this percentage of the subsolver's share of the work so far.")
TUNABLE(thread_delay, 300, 0, any,
        "Further threads start after this much work, and more in a large program. 0: at once.")
TUNABLE(split_delay, 5000, 0, any,
        "After this much work in a task, the direct engines of several threads split a hard call.")
TUNABLE(direct_weight, 30, 0, 1000,
        "What each thread adds, in percent, to the direct search's share: its engines cooperate.")
TUNABLE(gain_memory, 10'000, 1, any, "Gains fade over half of the work so far, or of this if it is more.")
TUNABLE(verdicts_by_chance, 30, 1, any, "It takes this many verdicts to double a share, since a few may be luck.")
TUNABLE(answer_gain, 30, 0, any, "A better answer set counts as this percentage of a verdict, however small its step.")
TUNABLE(gap_gain, 15, 0, any, "Closing all of the gap between the bounds counts as this many more.")
TUNABLE(most_boost, 8, 1, 1000, "Gains multiply a share by at most this, since a proof shows no gain until its end.")

// The shares of the two engines.
TUNABLE(opening, 6000, 0, any, "The work that is done before CaDiCaL starts, so that an easy program is never blasted.")
TUNABLE(blasting_delay, 3, 0, 1000, "To that is added this many times the estimated work of blasting.")
TUNABLE(lean_clauses, 500'000, 0, any,
        "Circuits beyond this many clauses, and twice the program, take too much memory.")
TUNABLE(price_of_excess, 20, 0, 1000, "So each further clause delays CaDiCaL this many times as long.")
TUNABLE(easy_query, 300, 0, any,
        "This much of each later query, and a descent, does not count: easy ones never add up.")
TUNABLE(direct_share, 15, 0, 100, "The direct engine's percentage just after the opening, if there are no large sums.")
TUNABLE(late_share, 15, 0, 100, "What that percentage tends to in a long search, where CaDiCaL's inprocessing pays.")
TUNABLE(youth, 2, 0, 1000, "It starts to do so when the work is this many times the opening.")
TUNABLE(sums_share, 65, 0, 100, "Its percentage if circuits for sums would be all of the formula.")
TUNABLE(plain_weight, 4, 1, 1000, "For that, a literal of the program counts as this many clauses of circuits.")
TUNABLE(guided_share, 70, 0, 100, "Its least percentage if only it can give the answer, since heuristics are obeyed.")
TUNABLE(least_share, 10, 1, 50, "Each engine keeps this percentage, since no estimate is safe.")
TUNABLE(usual_lead, 6, 0, 1000, "If its conflicts are more times cheaper than CaDiCaL's, circuits are to blame.")
TUNABLE(lead_weight, 50, 0, 1000,
        "Each further time adds this percentage to its share, if sums are all of the formula.")
TUNABLE(ceiling_clauses, 300'000, 0, any, "CaDiCaL gets no bound on costs whose circuit outweighs the program by this.")
TUNABLE(small_program, 50'000, 0, any,
        "A tight program with fewer literals is combinatorial, and wants quick restarts.")
TUNABLE(thrifty_literals, 50'000, 0, any,
        "From this size on, a walk or a relaxation that has worked in vain frees its memory.")
TUNABLE(twin_literals, 100'000, 0, any,
        "From this size on, cores and better answer sets are sought in the same engines.")

// Sharing clauses.
TUNABLE(share, 40, 0, any, "The longest learnt clause that an engine offers to the others.")
TUNABLE(share_glue, 6, 0, any, "The greatest glue of such a clause. Clauses of low glue are the ones that propagate.")
TUNABLE(share_size, 8, 0, any, "CaDiCaL tells no glue, so its clauses count as good enough up to this size.")
TUNABLE(handover, 2, 0, any, "The longest clause that CaDiCaL takes in, since it can never forget one.")
TUNABLE(handover_clauses, 50'000, 0, any,
        "Once those outnumber its own clauses by this many, it takes in only binary ones, to bound memory.")
TUNABLE(share_batch, 500, 0, any,
        "An engine publishes its clauses in the middle of a turn once they have so many literals.")
TUNABLE(pool_literals, 1'000'000, 1, any,
        "The pool drops its oldest clauses beyond this many literals, to bound memory.")

// Listing.
TUNABLE(descent, 256, 0, any, "The most dead ends that the walk passes without learning. 0: block each answer set.")
TUNABLE(walk_trial, 300, 0, any, "The work of its first epoch with learning, and of its first trial without.")
TUNABLE(trial_growth, 25, 0, 1000, "Each trial is this percentage longer than the last.")
TUNABLE(least_lead, 8, 1, any, "The better of those two ways gets at least this many times the work of a trial.")
TUNABLE(most_lead, 64, 1, any, "That factor doubles with each trial that it wins, up to this.")
TUNABLE(trial_work, 10, 0, any, "A walk without learning gets no trial while an answer set takes more work than this.")
TUNABLE(walk_reduce, 10, 0, any,
        "Forget clauses after this many answer sets: if they come quickly, clauses only slow it.")
TUNABLE(branch_work, 30, 0, any, "The least work that an answer set earns the search in a branch before a restart.")
TUNABLE(branch_credit, 10, 0, any, "That search starts with the earnings of this many answer sets.")
TUNABLE(restart_guess, 25, 0, 1000, "A first restart is expected to take this percentage of the query's work so far.")
TUNABLE(sample_literals, 200'000, 0, any, "Samples each get a restart, until blocking clauses have this many literals.")
TUNABLE(clutter, 5000, 0, any,
        "Translate afresh if earlier queries have left this many literals more than the program.")
TUNABLE(batch, 131'072, 0, any, "The most atoms in the answer sets that one of several threads reports at once.")
TUNABLE(barren_ratio, 200, 0, any,
        "An answer set is barren if it settles less than one in this many open consequences.")
TUNABLE(barren_rounds, 8, 0, any, "After this many barren ones, steering does not pay, and one condition is assumed.")
TUNABLE(steered_conflicts, 300, 0, any, "An aim for consequences that takes more conflicts than this is too ambitious.")
TUNABLE(aim_shrinking, 4, 2, any, "The next aim is then this many times smaller.")

// Counting, spreading, and a start from an earlier answer set. The counter's work is in ticks.
TUNABLE(count_memory, 2000, 0, 1'000'000, "Megabytes for the counter's cache and steps. 0: count by listing.")
TUNABLE(count_head_start, 10'000'000, 1, any, "Its work before a listing starts beside it, about a tenth of a second.")
TUNABLE(count_share, 50, 0, 1000, "It then gets this percentage of the listing's work, so that it takes no longer.")
TUNABLE(count_listable, 1'000'000'000, 0, any,
        "The listing ends once there are more answer sets, as it would never finish.")
TUNABLE(count_restart, 1'000'000, 1, 1'000'000'000, "The work that each order of decisions gets in its first round.")
TUNABLE(count_lead, 8, 1, 1000, "The order that has finished the largest component gets this many times as much.")
TUNABLE(count_order_steps, 20'000'000, 0, any, "The limit for the elimination that gives one of those orders.")
TUNABLE(count_sum, 8, 1, any,
        "A sum of this many literals may be counted by weight. A shorter one ties little together.")
TUNABLE(count_weights, 300'000, 0, 100'000'000, "Its bound may be at most this, since each weight may get a count.")
TUNABLE(spread_conflicts, 300, 0, any, "The limit for one step that moves an answer set away from the others.")
TUNABLE(spread_patience, 300, 0, any, "The spreading ends when so many steps for each answer set have gained nothing.")
TUNABLE(spread_work, 8000, 0, any, "It also ends after this much work, since later steps gain little.")
TUNABLE(spread_rounds, 5, 0, any, "But each answer set gets this many steps, however large the program.")
TUNABLE(start_share, 95, 1, 99, "The percentage of the work for a first answer set near an earlier one.")
TUNABLE(start_conflicts, 200, 0, any, "The limit for each of its calls. A harder one assumes too much of the old.")
TUNABLE(start_dropped, 5, 1, 100, "It then gives up this percentage of its assumptions.")

// Optimisation. The shares are relative to each other, before any gain.
TUNABLE(cores, 30, 0, 1000, "The share of the search for cores, or of bisection on an integer objective.")
TUNABLE(terms_per_weight, 30, 0, any,
        "Cores suit a level if this many costs share each weight. Otherwise they splinter.")
TUNABLE(cores_boost, 200, 0, 10'000, "Their share is then this percentage of the usual one.")
TUNABLE(shrink_conflicts, 300, 0, any, "The limit for a trial to do without one term of a core.")
TUNABLE(shrink_decisions, 1000, 0, any, "A trial with an answer set teaches nothing, so it may not build a large one.")
TUNABLE(shrink_work, 3000, 0, any, "The limit for all trials on one core.")
TUNABLE(shrink_pause, 1, 0, any, "Each core in a row that would not shrink spares so many more their trials.")
TUNABLE(bold_cores, 1, 0, 1, "A level's first call is not stratified, so a cost of 0 takes only one answer set.")
TUNABLE(exhaust_conflicts, 1000, 0, any, "The limit for a trial whether one more term of a core must be true.")
TUNABLE(exhaust_decisions, 5000, 0, any, "That trial too is of use only if it is refuted.")
TUNABLE(exhaust_work, 30'000, 0, any, "The limit for all such trials in a row, so that no turn lasts for long.")
TUNABLE(boost_slack, 70, 0, 100,
        "Stuck cores give the search for better answer sets a new bound once that leaves this percentage of the slack.")
TUNABLE(most_halvings, 8, 0, 40, "Bisection moves its aim towards the lower bound at most so often after failures.")
TUNABLE(improving, 75, 1, 1000, "The share of branch and bound and the neighbourhoods together.")
TUNABLE(early_proof, 80'000, 0, any,
        "Within this much work, branch and bound often ends, so it is favoured, and direct.")
TUNABLE(stable_work, 40, 0, 100, "The best cost is stable if it has stood for this percentage of the work so far.")
TUNABLE(nearby, 200, 0, 10'000, "The neighbourhoods' share as a percentage of branch and bound's, after a success.")
TUNABLE(nearby_patience, 100, 1, any, "This many failures in a row halve it.")
TUNABLE(early_patience, 10, 1, any, "The same within early_proof.")
TUNABLE(nearby_conflicts, 300, 0, any,
        "The limit for one neighbourhood. Many small ones find more than a few large ones.")
TUNABLE(nearby_failures, 4, 1, any, "That limit grows by one for this many failures in a row.")
TUNABLE(nearby_freed, 20, 1, 99, "The percentage of the answer set that a kind of neighbourhood frees at first.")
TUNABLE(nearby_growth, 10, 0, 100, "How fast, in percent, that grows when a neighbourhood is refuted.")
TUNABLE(nearby_shrinking, 15, 0, 99, "How fast, in percent, it shrinks when the conflicts run out.")
TUNABLE(answer_pool, 8, 1, 1000, "So many of the best answer sets are kept, for neighbourhoods that cross two.")
TUNABLE(expensive_sum, 10'000, 1, any, "With this many costs, single ones are dropped before any bound is built.")
TUNABLE(failed_drops, 8, 0, any, "That ends when it has failed this often in a row.")
TUNABLE(lower_levels, 19, 0, 1000,
        "The share of lower priorities while the best cost is stable: its proof may never come.")

// Local search.
TUNABLE(local_share, 25, 0, 99, "Its percentage of the work at first, and after it has found a better answer set.")
TUNABLE(local_opening, 300, 0, any, "The work before it starts, and more in a large program. Easy programs need none.")
TUNABLE(local_delay, 8, 0, 1000, "To that is added this many times the work of building its network.")
TUNABLE(local_patience, 1500, 1, any, "A spell of so much work in vain, plus that of building, halves its share.")
TUNABLE(local_spells, 5, 1, any, "After so many such spells it gives up its memory, unless the program is small.")
TUNABLE(local_near, 4, 1, any, "The share shrinks further if it has never violated as few constraints as this.")
TUNABLE(local_literals, 1'000'000, 0, any, "A larger program gets none, to bound memory.")
TUNABLE(walk_moves, 40, 1, 100'000, "A step tries at most so many moves.")
TUNABLE(walk_enough, 8, 1, any, "So many are enough if one of them lowers the penalty.")
TUNABLE(walk_repeats, 8, 1, any, "It also ends when it has drawn so many in a row that it has tried already.")
TUNABLE(walk_depth, 3, 1, 100, "A move changes at most so many choices in order to change a gate.")
TUNABLE(walk_noise, 2, 0, 100, "The percentage of steps that make their best move although it raises the penalty.")
TUNABLE(walk_memory, 100, 1, any, "The weights fade after this many have grown. Lasting weights freeze the walk.")

// The linear relaxation.
TUNABLE(lp_share, 6, 0, 99, "Its percentage of the work until it has shown what it is worth.")
TUNABLE(lp_leading_share, 70, 0, 99, "Its percentage while its bound is the best, and strong.")
TUNABLE(lp_strong, 70, 0, 100, "A bound is strong if it has come this percentage of the way to the best cost.")
TUNABLE(lp_promising, 30, 0, 100, "With this percentage, the root gets half of the leading share.")
TUNABLE(lp_idle_share, 25, 0, 100, "The percentage of lp_share that it keeps once its root has shown nothing.")
TUNABLE(lp_opening, 2000, 0, any, "The work before it starts, and more in a large program. Easy programs need none.")
TUNABLE(lp_find_delay, 4, 0, 1000, "Without costs it waits this many times as long, since it seldom helps there.")
TUNABLE(lp_find_decay, 40, 0, 100, "Its share then falls with this power, in percent, of the work so far.")
TUNABLE(lp_shortage_share, 30, 0, 99, "Its percentage until its root has all rows, since a shortage shows by then.")
TUNABLE(lp_shortage_work, 10'000, 0, any, "That lasts for at most this much of its work, and more in a large program.")
TUNABLE(lp_repeat_work, 3, 0, 1000, "After it has refuted a query, it leads later ones for this many times that work.")
TUNABLE(lp_assumptions, 8, 1, any,
        "A program without knapsacks gets it only in a query with at least this many assumptions.")
TUNABLE(lp_most_misses, 5, 0, 30,
        "Each query without a shortage doubles the wait for the next such test, at most so often.")
TUNABLE(lp_literals, 400'000, 0, any, "A larger program gets no relaxation, since its root would never be solved.")
TUNABLE(lp_integer_rows, 2000, 0, any, "Nor does one with more integer constraints.")
TUNABLE(lp_root_iterations, 300, 1, any, "Iterations of the simplex at the root between two looks at the budget.")
TUNABLE(lp_dodged_rows, 10, 0, any,
        "A round that adds so many rows and leaves the bound as it was has only dodged them.")
TUNABLE(lp_dodges, 2, 0, any, "After this many such rounds, rows come before they are violated.")
TUNABLE(lp_cuts, 60, 0, any, "The most rounds of cuts by rounding and probing at the root.")
TUNABLE(lp_weak_gain, 5, 0, 1000, "A round of cuts is weak if it closes less than so many thousandths of the gap.")
TUNABLE(lp_weak_rounds, 4, 1, any, "This many weak rounds in a row end the cuts.")
TUNABLE(lp_root_idleness, 6, 0, any, "A row that has been slack for this many rounds at the root leaves the simplex.")
TUNABLE(lp_row_batch, 200, 1, any, "A round may add this many violated rows more than the simplex has already.")
TUNABLE(lp_tableau_rows, 40, 0, any, "So many rows of the tableau are rounded in a round.")
TUNABLE(lp_kept_cuts, 20, 0, 100'000,
        "A round keeps half as many cuts from the tableau, and five times as many of rows.")
TUNABLE(lp_efficacy, 2, 0, 1000, "A cut must lie this many thousandths from the solution, or it would hardly move it.")
TUNABLE(lp_divisors, 6, 0, any, "A row is rounded by at most this many of its weights.")
TUNABLE(lp_cut_size, 100, 0, any, "A cut from the tableau may have this many terms more than a tenth of the columns.")
TUNABLE(lp_dense_terms, 500, 0, any,
        "All dense cuts together may have this many terms more than three for each column.")
TUNABLE(lp_lifted_rows, 3, 0, any, "The most rows that probing lifts by one literal in a round.")
TUNABLE(lp_probing_ticks, 20'000'000, 0, any, "The limit for probing in one round, in ticks.")
TUNABLE(lp_capacity_ticks, 20'000'000, 0, any, "The limit for merging cliques, and for lifting capacities, in ticks.")
TUNABLE(lp_loop_ticks, 10'000'000, 0, any, "The limit for one search for violated loop formulas, in ticks.")
TUNABLE(lp_equality_ticks, 2000, 0, 1'000'000,
        "The limit for finding gates that equal an operand, in ticks for each term.")
TUNABLE(lp_restart, 30, 0, 100,
        "With this percentage of the columns fixed, a new relaxation is smaller and cuts better.")
TUNABLE(lp_node_iterations, 1000, 1, any, "The limit for the simplex at a node of the tree.")
TUNABLE(lp_node_rounds, 8, 0, any, "The most rounds of adding rows at a node.")
TUNABLE(lp_separation, 3, 1, any,
        "The search for violated rows in the tree earns one tick for this many of the simplex.")
TUNABLE(lp_separation_rebate, 4, 1, any, "A search that finds one pays only one tick in this many.")
TUNABLE(lp_sweep, 100, 1, any, "After this many nodes, slack rows are looked for, to keep the simplex small.")
TUNABLE(lp_node_idleness, 3, 0, any, "A row that has been slack at so many of those looks leaves the simplex.")
TUNABLE(lp_trials, 8, 0, 1000, "The most candidates of a decision that get strong branching.")
TUNABLE(lp_trial_iterations, 60, 1, any, "The limit for the simplex in each such trial.")
TUNABLE(lp_trial_ticks, 20'000'000, 0, any, "Trials have this many ticks for a start, when they matter most.")
TUNABLE(lp_trial_price, 3, 0, 1000, "Beyond that, each of their ticks must be earned by this many of the other search.")
TUNABLE(lp_reliable, 2, 0, any, "After this many measurements, a pseudo-cost needs no more trials.")
TUNABLE(lp_dive_conflicts, 20, 0, any, "The limit for a dive towards a first answer set of the relaxation.")
TUNABLE(lp_nearby_conflicts, 100, 0, any,
        "The limit for a neighbourhood under the relaxation, whose nodes are expensive.")
TUNABLE(lp_nearby_work, 3, 1, 100'000, "It also ends after its turn and this percentage of the work so far.")
TUNABLE(lp_nearby_freed, 40, 1, 99, "Its square is the part that the relaxation's own kinds free at first, in percent.")
TUNABLE(lp_nearby_patience, 10, 1, any, "This many failures in a row halve the share of those neighbourhoods.")
TUNABLE(lp_nonsense, 0, 0, 100, "For tests: spoil this percentage of the simplex's numbers.")
