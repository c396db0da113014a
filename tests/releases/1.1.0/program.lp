% lp2bv 1.1.0 wrote `symbols` for this program, with --get-model, and z3 gave `reply` to that translation.
late.
&dom { 1..9 } = start(1).
&sum { 2*start(1); -rest } = 3.
&sum { start(1) } > 8 :- late.
