% Build depots at some restaurants along a road. Each restaurant is supplied from one, within a total distance.
% Input: restaurant(Kilometre), depots(K), budget(Distance).
{ depot(R) : restaurant(R) } = K :- depots(K).
{ supplies(D, R) : depot(D) } = 1 :- restaurant(R).
:- supplies(D, R), depot(Other), |Other - R| < |D - R|.
:- budget(Most), #sum { |D - R|, D, R : supplies(D, R) } > Most.
#show depot/1.
