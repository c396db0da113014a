{ on(1..3) }.
:- on(D), D > 2.
:~ not on(D), D = 1..3. [D@1, D]
