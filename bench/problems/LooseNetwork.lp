% Each node has some links, and no three nodes are all linked with each other. It grounds in the third power.
{ link(X,Y) } :- node(X,_), node(Y,_), X < Y.
:- node(X,K), #count { Y : link(X,Y); Y : link(Y,X) } < K.
:- link(X,Y), link(Y,Z), link(X,Z).
#show link/2.
