% Install a version of each package, as new as conflicts allow. Packages are ranked on twenty levels of priority.
% Input: package(P, Priority), conflict(P, Age, Q, Age).
{ install(P, 0..3) } = 1 :- package(P, _).
:- conflict(P, A, Q, B), install(P, A), install(Q, B).
#minimize { Age@Level, P : install(P, Age), package(P, Level) }.
#show install/2.
