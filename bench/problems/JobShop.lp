% Schedule the operations of jobs on machines, so that the last ends early.
% Input: operation(Job, Position, Machine, Duration), horizon(H).
time(0..H) :- horizon(H).
task((J, P), M, D) :- operation(J, P, M, D).
shares(A, B) :- task(A, M, _), task(B, M, _), A < B.

{ before(A, B); before(B, A) } = 1 :- shares(A, B).
before((J, P), (J, P + 1)) :- task((J, P), _, _), task((J, P + 1), _, _).

% waits(A, T): the task starts at T or later.
{ waits(A, T) : time(T) } :- task(A, _, _).
waits(A, 0) :- task(A, _, _).
:- waits(A, T), T > 0, not waits(A, T - 1).
:- before(A, B), task(A, _, D), waits(A, T), not waits(B, T + D).

busy(T + 1..T + D) :- waits(A, T), task(A, _, D).
#minimize { 1, T : busy(T) }.
#show before/2.
