"""--proof, checked by a small DRAT checker."""
from collections import defaultdict

from harness import BVASP, EXAMPLES, Case, run


class Formula:
    def __init__(self):
        self.containing = defaultdict(list)
        self.short = []

    def add(self, clause):
        for literal in clause:
            self.containing[literal].append(clause)
        if len(clause) < 2:
            self.short.append(clause)

    def delete(self, clause):
        if len(clause) > 1:
            for literal in clause:
                self.containing[literal].remove(clause)

    def implies(self, clause):
        """Whether unit propagation refutes the clause's negation."""
        false = set(clause)
        pending = self.short + [other for literal in false for other in self.containing[literal]]
        while pending:
            open_literals = pending.pop() - false
            if not open_literals:
                return True
            if len(open_literals) == 1 and (falsified := -min(open_literals)) not in false:
                false.add(falsified)
                pending += self.containing[falsified]
        return any(-literal in false for literal in false)


def refutes(cnf, proof):
    formula = Formula()
    for line in cnf.splitlines()[1:]:
        formula.add(frozenset(map(int, line.split()[:-1])))
    for line in proof.splitlines():
        literals = [int(word) for word in line.removeprefix("d").split()[:-1]]
        clause = frozenset(literals)
        if line.startswith("d"):
            formula.delete(clause)
        elif formula.implies(clause) or (literals and all(formula.implies(clause | other - {-literals[0]})
                                                          for other in formula.containing[-literals[0]])):
            if not clause:
                return True
            formula.add(clause)
        else:
            return False
    return False


PIGEONS = "1 { in(P, 1..4) } :- P = 1..5. :- 2 { in(P, H) }, H = 1..4."
TWO_HALVES = (EXAMPLES / "cycles.lp").read_text() + ":- next(A, B), A < 3, B > 2."


class Proof(Case):
    def prove(self, text, *options):
        path = self.folder / "formula"
        done = run(BVASP, f"--proof={path}", *options, stdin=text)
        self.assertEqual(done.returncode, 20, done.stderr)
        return path.read_text(), path.with_suffix(".drat").read_text()

    def test_proofs_check(self):
        for text, options in [(PIGEONS, []), ("a :- not a.", []), (TWO_HALVES, ["--loops=lazy", "--no-simplify"]),
                              (TWO_HALVES, ["--loops=rank", "--no-simplify"]),
                              ("2 { a; b; c }. #minimize { 2,a : a; 3,b : b; 4,c : c }.", ["--opt-mode=opt,4"])]:
            with self.subTest(text=text, options=options):
                self.assertTrue(refutes(*self.prove(text, *options)))

    def test_the_checker_is_no_rubber_stamp(self):
        cnf, proof = self.prove(PIGEONS)
        self.assertFalse(refutes(cnf, "0\n"))
        self.assertFalse(refutes(cnf, proof[:len(proof) // 2].rpartition("\n")[0]))

    def test_where_there_is_no_proof(self):
        option = f"--proof={self.folder}/formula"
        self.assertIn("no proof was written", run(BVASP, option, stdin="a.").stderr)
        self.assert_fails(run(BVASP, option, "-t2", stdin=PIGEONS), "one thread", code=1)
        self.assert_fails(run(BVASP, option, stdin="a | b | c. a :- b. b :- a."), "head cycles")
        self.assertEqual(list(self.folder.iterdir()), [])
