% Lay one-way roads so that the capital of every island can be reached from a ferry's landing. Some ferries cannot
% both run. An island whose ferries are all ruled out is a small dense loop with no way in.
% Input: route(From, To), ferry(F, Landing), clash(F, G), capital(Town).
{ runs(F) } :- ferry(F, _).
:- clash(F, G), runs(F), runs(G).
{ road(A, B) } :- route(A, B).

reached(T) :- runs(F), ferry(F, T).
reached(B) :- reached(A), road(A, B).
:- capital(T), not reached(T).
#show runs/1.
#show road/2.
