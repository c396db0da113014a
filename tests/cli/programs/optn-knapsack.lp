% Only the linear relaxation proves the optimum of -1939.
i(1..60). w(I,20+(I*I*37+I*11)\80) :- i(I). p(I,W+(I*I*53+I*7)\21) :- w(I,W).
{ x(I) } :- i(I).
:- #sum { W,I : x(I), w(I,W) } > 1500.
:~ x(I), p(I,P). [-P,I]
