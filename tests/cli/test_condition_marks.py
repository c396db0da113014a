"""The way around gringo 5.6, which confuses theory elements that differ only in their conditions."""
from harness import BVASP, PYTHON, Case, run

START = "{ p(1..3); q(1..3) }. r(1..2). &dom { 0..2 } = x. &dom { 0..1 } = c(I) :- I = 1..2. "
# In each, equal tuples come under different conditions.
PROGRAMS = [
    "&sum { x : p(1) } = 2. &sum { x : q(1) } = 0.",
    "&sum { c(I) : p(I), r(I) } >= 1. &sum { c(I) : q(I), r(I) } <= 0.",
    "&sum { x : p(1..3) } = 2.",
    "&sum { x : not p(1..\n2), q(N..3), r(N) } = 2.",
    "&sum { x : p(_), not q(_) } = 1.",
    "&sum { x : p(1;2..3) } = 2.",
    "&sum { x : r(1..2); 1 : r(_) } = 2.",
    "&sum { x, 1 : not not p(1..2); x, 1 : q(_) } = 2.",
    "&distinct { x; 1 : p(_) }. &disjoint { x@1; 1@1 : q(_) }.",
    "&cumulative { x@1@2 : p(1..2); 0@1@2 : q(_) } <= 3.",
]
STEPS = "#include <incmode>. #program step(t). &sum { x : p(t) } = 1."


class ConditionMarks(Case):
    def grounder(self, version):
        """clingo's grounder, under another version number."""
        body = f'[ "$1" = --version ] && exec echo clingo version {version}\nexec clingo --mode=gringo "$@"'
        return f"--grounder={self.script('grounder', body)}"

    def models(self, text, grounder):
        done = run(BVASP, "0", "-Wnone", grounder, stdin=text)
        self.assertEqual(done.returncode, 30, done.stderr)
        return sorted((sorted(part.splitlines()[1].split()), part.splitlines()[3])
                      for part in done.stdout.split("Answer:")[1:])

    def test_the_answer_sets_are_those_of_a_grounder_without_the_fault(self):
        for text in PROGRAMS:
            self.assertEqual(self.models(START + text, self.grounder("5.6.2")),
                             self.models(START + text, f"--grounder={PYTHON} -m clingo"), text)

    def test_no_tuple_comes_under_two_conditions(self):
        for text in [*PROGRAMS, STEPS]:
            done = run(BVASP, "--mode=gringo", "-c", "imax=3", self.grounder("5.6.2"), stdin=START + text)
            elements = [line.split()[3:] for line in done.stdout.splitlines() if line.startswith("9 4 ")]
            tuples = [tuple(words[:int(words[0]) + 1]) for words in elements]
            self.assertGreater(len(tuples), 3, done.stderr)
            self.assertEqual(len(set(tuples)), len(tuples), text)

    def test_only_the_faulty_versions_get_the_marks(self):
        for version, marked in (("5.5.2", False), ("5.6.0", True), ("5.7.0", True), ("5.7.1", False)):
            done = run(BVASP, "--text", self.grounder(version), stdin=START + PROGRAMS[0])
            self.assertIn("__sum_h", done.stdout)
            self.assertEqual("__condition" in done.stdout, marked, version)
