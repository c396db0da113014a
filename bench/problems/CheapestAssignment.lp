% Give each job to an agent within the agents' hours, at the least price.
% Input: offer(Job, Agent, Hours, Price), capacity(Agent, Hours).
{ does(A, J) : offer(J, A, _, _) } = 1 :- offer(J, _, _, _).
:- capacity(A, Most), #sum { H, J : does(A, J), offer(J, A, H, _) } > Most.
#minimize { P, J : does(A, J), offer(J, A, _, P) }.
#show does/2.
