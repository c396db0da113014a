% Knapsacks: the sets of n items that fill it nearly, where neighbouring items exclude each other.
{ take(1..n) }.
:- take(I), take(I+1), I\5 != 0.
:- not 11*n #sum { (I*I*37+11*I)\97+1,I : take(I) } 12*n.
