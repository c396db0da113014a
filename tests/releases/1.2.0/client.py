"""A script written against release 1.2.0 that uses the names which that release added to the Python package. It must
pass with each later release as it stands: if it fails, mend the package."""
from pathlib import Path

import bvasp
from bvasp.clingo import Control, parse_term

PROGRAM = Path(__file__).with_name("program.lp")
A, B = parse_term("a"), parse_term("b")


def listed(control, **options):
    with control.solve(yield_=True, **options) as models:
        return [set(model.symbols(shown=True)) for model in models]


control = Control()
control.add("{ a; b }. :- not a, not b.")
control.ground()
assert control.count() == 3 and control.count([(A, False)]) == 1
assert control.shares() == {A: 2, B: 2}
assert len(listed(control, sample=5)) == 5
assert sorted(map(sorted, listed(control, diverse=2))) == [[A], [B]]
assert listed(control, start_from=[(A, False), (B, True)], start_values={}) == [{B}]

told = bvasp.explain(PROGRAM, why_not="on(3)", options=["-t1"], time_limit=600)
assert isinstance(told, bvasp.Findings) and "D = 3" in str(told)
assert [(one["Line"], one["Variables"], one["Instances"]) for one in told["Clash"]] == [(2, ["D"], [["3"]])]
assert bvasp.profile(program="{ p(1..4) }.")["Statements"][0]["Rules"] == 4
print("as in 1.2.0")
