% Three orders pass through a workshop. Each machine does one thing at a time. When can all be done?
%   bvasp --minimize-variable=end workshop.lp
% step(Order, Number, Machine, Minutes)
step(chair, 1, saw, 20).   step(chair, 2, lathe, 45).  step(chair, 3, paint, 30).
step(table, 1, saw, 35).   step(table, 2, paint, 50).
step(bowl, 1, lathe, 40).  step(bowl, 2, saw, 10).     step(bowl, 3, paint, 15).

&diff { 0 - start(O, N) } <= 0 :- step(O, N, _, _).
&diff { start(O, N) - start(O, N + 1) } <= -T :- step(O, N, _, T), step(O, N + 1, _, _).
&diff { start(O, N) - end } <= -T :- step(O, N, _, T).

1 { before((O, N), (P, K)); before((P, K), (O, N)) } 1 :- step(O, N, M, _), step(P, K, M, _), O < P.
&diff { start(O, N) - start(P, K) } <= -T :- before((O, N), (P, K)), step(O, N, _, T).

#show.
