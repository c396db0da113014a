% Pick a few nodes, so that each other node gets enough weight over arcs from picked ones.
% Input: node(N), arc(From, To, Weight), most_picked(K), enough(Weight).
{ picked(N) : node(N) } K :- most_picked(K).
covered(N) :- picked(N).
covered(N) :- node(N), enough(Least), #sum { W, From : arc(From, N, W), picked(From) } >= Least.
:- node(N), not covered(N).
#show picked/1.
