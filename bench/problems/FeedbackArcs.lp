% Drop a few arcs so that no cycle is left.  Input: arc(From, To), most_dropped(K).
{ drop(A, B) : arc(A, B) } K :- most_dropped(K).
#edge (A, B) : arc(A, B), not drop(A, B).
#show drop/2.
