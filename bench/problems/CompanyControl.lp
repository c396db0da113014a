% Buy parcels of shares within a budget, so as to control every company. The shares of a controlled company count
% as one's own.  Input: owns(Holder, Company, Percent), parcel(P, Company, Percent, Price), budget(B).
company(C) :- parcel(_, C, _, _).
{ buy(P) } :- parcel(P, _, _, _).
:- budget(B), #sum { Price, P : buy(P), parcel(P, _, _, Price) } > B.

controlled(C) :- company(C), #sum { S, parcel, P : buy(P), parcel(P, C, S, _);
                                    S, through, H : controlled(H), owns(H, C, S) } > 50.
:- company(C), not controlled(C).
#show buy/1.
