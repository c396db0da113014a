% Accept the best bids, and sell each good once.  Input: bid(B, Price), wants(B, Good).
{ accept(B) } :- bid(B, _).
:- wants(_, G), #count { B : accept(B), wants(B, G) } > 1.
#maximize { P, B : accept(B), bid(B, P) }.
#show accept/1.
