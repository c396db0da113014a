// Makes a large join small, as an expert would by hand: bucket elimination (Dechter, 1999), in which each new relation
// consists of helper atoms. Sizes are estimated from the tables, and a step is taken only if it costs a fraction of the
// join that is left.
//
// step        the factors with variable X                    become
// projection  at(T,X,S), in any number and with any checks   when(T,S) :- at(T,X,S).
// chain       at(T,X) and one comparison X < Y               before(T,Y), by a ladder over the sorted values of X
// windows     at(T,X) and two, X <= Y and Y < X+5           covers(T,Y), by two such ladders for each window
// pairs       at(X,S), at(Y,S), X < Y                        twice(S) :- 2 { at(X,S) }.
#pragma once

#include "base/tuning.hpp"
#include "joins/helpers.hpp"
#include "joins/join.hpp"

namespace bvasp::joins {

struct Workbench {
    Evaluator const& evaluate;
    Helpers& helpers;
    core::Tuning const& tuning;
    core::Stop const& stop;
};

struct Elimination {
    double instances = 0;  // An estimate, for the factors as they were.
    bool is_rewritten = false;
    bool fits = true;  // The steps and the join that is left are within the budget.
};

/// Changes the factors so that, for each binding of the `kept` variables, they hold in the same answer sets. The
/// `budget` is in ground rules, beyond a few for each row. If that is too little, it makes no chains and no windows.
Elimination eliminate(Factors& factors, Variables kept, double budget, Workbench const& bench);

/// Projects away each variable that only one relation has, among `candidates`.
void project_lone_variables(Factors& factors, Variables candidates, Workbench const& bench);

}  // namespace bvasp::joins
