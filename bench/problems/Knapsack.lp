% Pack the most value within a weight.  Input: item(I, Weight, Value), capacity(Weight).
{ take(I) } :- item(I, _, _).
:- capacity(Most), #sum { W, I : take(I), item(I, W, _) } > Most.
#maximize { V, I : take(I), item(I, _, V) }.
#show take/1.
