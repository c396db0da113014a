% Pack the most value within several limits.  Input: value(I, Value), need(I, Resource, Amount), limit(Resource, Most).
{ take(I) } :- value(I, _).
:- limit(R, Most), #sum { A, I : take(I), need(I, R, A) } > Most.
#maximize { V, I : take(I), value(I, V) }.
#show take/1.
