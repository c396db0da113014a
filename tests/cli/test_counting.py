"""DIMACS from lp2bv, in the hands of the projected model counter Ganak."""
import itertools
import json
import random

from harness import EXAMPLES, LP2BV, PYTHON, Case, answers, ground, run

# pyganak reads no files, so this gives it the lines that the program ganak would read.
COUNT = """
import json, sys, pyganak
for formula in json.load(sys.stdin):
    counter = pyganak.Counter()
    for line in formula.splitlines():
        words = line.split()
        if line.startswith("p cnf "):
            counter.new_vars(int(words[2]))
        elif line.startswith("c p show "):
            counter.set_sampling_set([int(word) for word in words[3:-1]])
        elif words[0] != "c":
            counter.add_clause([int(word) for word in words[:-1]])
    print("count", counter.count())
"""

LOOPS = [[], ["-l"], ["-g"], ["-l", "-g"], ["--loops=eliminate"]]
TRANSLATIONS = [sum(parts, []) for parts in itertools.product(LOOPS, [[], ["--simplify"]], [[], ["--normalize"]])]
LOOP = "{ p; q; r }. a :- b. b :- a. a :- p, q. b :- r. a :- q, r."
PROGRAMS = [
    LOOP,
    "",
    "a.",
    "a :- not a.",
    "{ a; b; c }. #show a/0.",
    "{ p(1..4) }. a :- 3 #sum { 2 : b; X : p(X) }. b :- a. b :- 2 { p(1); p(2); not p(3) }. #project a.",
    "a | b | c. d :- a. d :- e. e :- d. { e } :- b.",
    "#external e. [free] #external t. [true] #external f. { a } :- e, t, not f.",
    "{ e(1, 2); e(2, 3); e(3, 1); e(2, 1) }. #edge (X, Y) : e(X, Y).",
]


def random_program(dice):
    def literals(count):
        return [dice.choice(["", "", "not "]) + dice.choice("abcdef") for _ in range(count)]

    rules = ["{ a; b; c }."]
    for _ in range(7):
        weighted = "; ".join(f"{dice.randint(1, 3)},{i} : {literal}" for i, literal in enumerate(literals(4)))
        body = dice.choice([", ".join(literals(dice.randint(1, 2))), f"3 #sum {{ {weighted} }}"])
        rules.append(dice.choice(["{}", "{}", "{{ {} }}"]).format(dice.choice("cdef")) + f" :- {body}.")
    return " ".join(rules)


class Counting(Case):
    def assert_counts(self, cases):
        """Each case is a ground program, options that clasp has too, and options of lp2bv alone."""
        formulas = [run(LP2BV, "--to=dimacs", *shared, *own, stdin=program, check=True).stdout
                    for program, shared, own in cases]
        done = run(PYTHON, "-c", COUNT, stdin=json.dumps(formulas))
        counts = [int(line.split()[1]) for line in done.stdout.splitlines() if line.startswith("count ")]
        self.assertEqual(len(counts), len(cases), done.stderr)
        for (program, shared, own), count in zip(cases, counts):
            listed = run("clasp", "0", "--eq=0", "--opt-mode=ignore", *shared, stdin=program).stdout
            self.assertEqual(count, len(answers(listed)), (program, shared, own))

    def test_every_translation_has_the_number_of_answer_sets(self):
        self.assert_counts([(program, [], options) for program in map(ground, PROGRAMS) for options in TRANSLATIONS])

    def test_random_programs(self):
        dice = random.Random(1)
        self.assert_counts([(ground(random_program(dice)), [], options) for options in TRANSLATIONS * 2])

    def test_cycles_and_ignored_costs(self):
        cycles = ground((EXAMPLES / "cycles.lp").read_text(), "-c", "n=5")
        self.assert_counts([(cycles, [], ["-l"]), (cycles, [], ["--loops=eliminate"]),
                            (ground(LOOP + ":~ a. [1]"), [], ["--ignore-costs"])])

    def test_projection_counts_what_clasp_lists(self):
        programs = [ground(LOOP + extra) for extra in (
            "", "#project a. #project b. #project p.", "f. #project f.", "#show a/0. #show p/0. #project r.", "#show.",
            "#show. #show both : p, not a. #show _hidden : q. #show fact.", "c :- not a. #project c. #project q.")]
        programs.append("asp 1 0 0\n1 1 3 1 2 3 0 0\n4 1 x 2 1 -2\n4 1 y 2 1 3\n4 1 z 2 1 -1\n0\n")
        self.assert_counts([(program, [option], own) for program in programs
                            for option in ("--project", "--project=show", "--project=project")
                            for own in ([], ["--simplify", "--normalize"])])

    def test_only_dimacs_takes_a_projection(self):
        self.assert_fails(run(LP2BV, "--project", stdin="a."), "only the format dimacs", code=1)
