% Put exams into slots, three a day. First avoid clashes, then two exams of a student in a row, then the last slot
% of a day.  Input: exam(E), shared(E, F, Students), slots(N), rooms(K).
slot(1..N) :- slots(N).
{ at(E, S) : slot(S) } = 1 :- exam(E).
:- slot(S), rooms(K), #count { E : at(E, S) } > K.

:~ shared(E, F, N), at(E, S), at(F, S). [N@3, E, F]
:~ shared(E, F, N), at(E, S), at(F, T), |S - T| = 1, (S - 1) / 3 = (T - 1) / 3. [N@2, E, F]
:~ at(E, S), S \ 3 = 0. [1@1, E]
#show at/2.
