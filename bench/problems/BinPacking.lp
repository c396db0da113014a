% Pack items into the fewest bins.  Input: item(I, Size), bins(N), capacity(Size).
bin(1..N) :- bins(N).
{ in(I, B) : bin(B) } = 1 :- item(I, _).
:- bin(B), capacity(Most), #sum { S, I : in(I, B), item(I, S) } > Most.
used(B) :- in(_, B).
:- used(B), B > 1, not used(B - 1).
#minimize { 1, B : used(B) }.
#show in/2.
