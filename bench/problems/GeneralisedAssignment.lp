% Give each job to an agent, within the agents' hours and a budget.
% Input: offer(Job, Agent, Hours, Price), capacity(Agent, Hours), budget(B).
{ does(A, J) : offer(J, A, _, _) } = 1 :- offer(J, _, _, _).
:- capacity(A, Most), #sum { H, J : does(A, J), offer(J, A, H, _) } > Most.
:- budget(B), #sum { P, J : does(A, J), offer(J, A, _, P) } > B.
#show does/2.
