% A small project. One crew of five does all tasks, and the painting may be left to a contractor.
% The end comes first, and then the bill.
task(dig,3,4; pour,2,3; frame,4,3; wire,3,2; roof,2,3; paint,3,2).
before(dig,pour; pour,frame; pour,wire; frame,roof; frame,paint; wire,paint).

{ hired(paint) }.

&dom { 0..20 } = start(T) :- task(T,_,_).
&dom { 0..20 } = end.
&sum { start(A); Days } <= start(B) :- before(A,B), task(A,Days,_).
&sum { start(T); Days } <= end :- task(T,Days,_).
&cumulative { start(T)@Days@People : task(T,Days,People), not hired(T) } <= 5.

&minimize { end@2 }.
#minimize { 900@1,T : hired(T) }.

#show hired/1.
