% Split players into teams, of which no two differ much in total strength.
% Input: player(P, Strength), teams(K), tolerance(D).
team(1..K) :- teams(K).
{ in(P, T) : team(T) } = 1 :- player(P, _).
:- team(T), team(U), T != U, tolerance(D),
   #sum { S, P : in(P, T), player(P, S); -S, P : in(P, U), player(P, S) } > D.
#show in/2.
