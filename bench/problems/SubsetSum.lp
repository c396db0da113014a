% Pick items whose weights add up to a target exactly.  Input: item(I, Weight), target(T).
{ pick(I) } :- item(I, _).
:- target(T), #sum { W, I : pick(I), item(I, W) } != T.
#show pick/1.
