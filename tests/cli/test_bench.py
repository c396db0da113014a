"""The benchmark runner and the generated families."""
import csv
import hashlib
import json
import re
import sys
import unittest

from harness import BVASP, LP2BV, PYTHON, ROOT, Case, run

sys.path.insert(0, str(ROOT / "bench"))
from racing import cliffs, race  # noqa: E402
from racing.clocks import Clock  # noqa: E402
from racing.instances import Instance  # noqa: E402
from racing.runs import Result  # noqa: E402


class Race(Case):
    def setUp(self):
        super().setUp()
        self.write("set/Pick/encoding.lp", "2 { p(1..N) } :- size(N). #minimize { X : p(X) }.")
        self.write("set/Pick/instances/one.lp", "size(1).")
        self.write("set/Pick/instances/three.lp", "size(3).")

    def race(self, *arguments):
        return run(sys.executable, ROOT / "bench/race.py", self.folder / "set", *arguments, "--memory=0",
                   "--work", self.folder / "work")

    def test_counts_and_resumes(self):
        solvers = ["clasp=clasp", f"bvasp={BVASP}"]
        first = self.race(*solvers)
        self.assertRegex(first.stdout, r"\| Pick +\| 2 +\| 2 +\| \S+ +\| 2 +\|")
        results = self.folder / "work/results.jsonl"
        results.write_text(results.read_text()[:-20])
        second = self.race(*solvers)
        self.assertEqual((len(first.stderr.splitlines()), len(second.stderr.splitlines())), (4, 1))
        self.assertEqual(second.returncode, 0)

    def test_clingo_from_pypi_is_a_peer(self):
        clingo = f"{PYTHON} -m clingo --mode=clasp"
        done = self.race(f"clingo={clingo} -q2,0", f"bvasp={BVASP}", f"broken={clingo} --no-such-option")
        self.assertRegex(done.stdout, r"\| Pick +\| 2 +\| 2 +\| \S+ +\| 2 +\| \S+ +\| 0 ")
        self.assertEqual(done.stdout.count("failed run"), 2)
        self.assertIn("broken exited with 0", done.stdout)

    def test_wrong_answers_are_caught(self):
        for lie in ("echo UNSATISFIABLE", "echo Optimization: 4; echo OPTIMUM FOUND"):
            done = self.race("clasp=clasp", f"liar={self.script('liar', lie)}", "--again=liar", "--match=three")
            self.assertIn("WRONG ANSWER: Pick/three.lp", done.stdout)
            self.assertEqual(done.returncode, 1)

    def test_every_technique_can_be_switched_off(self):
        done = run(sys.executable, ROOT / "bench/techniques.py", self.folder / "set", BVASP, "--memory=0",
                   "--work", self.folder / "work")
        solved = [line.split("|")[3].strip() for line in done.stdout.splitlines()[2:]]
        self.assertEqual((set(solved), done.returncode), ({"2"}, 0))

    def test_the_peer_may_be_the_best_of_the_presets(self):
        # This clasp finishes only under one setting.
        picky = self.script("picky", 'case "$*" in *=jumpy*=usc*) exec clasp "$@";; *) exit 1;; esac')
        self.write("set/suite.tsv", "family\tkind\tinstance\tverdict\tcost\nPick\toptimize\tthree.lp\tOPTIMUM\t3\n")
        done = run(sys.executable, ROOT / "bench/presets.py", self.folder / "set", f"bvasp={BVASP} -q2,0", "--time=60",
                   f"--clasp={picky}", "--memory=0", "--work", self.folder / "work")
        self.assertRegex(done.stdout, r"\| Pick +\| 1 +\| 1 +\| \S+ +\| 1 +\|")
        self.assertEqual(done.returncode, 0)

    def test_cp_sat_is_a_peer(self):
        self.write("set/Cycle/encoding.lp", """
            { e(X,Y) : Y = 1..4, X != Y } = 1 :- X = 1..4.  r(1).  r(Y) :- r(X), e(X,Y).
            :- X = 1..4, not r(X).  :- #count { X : e(X,1) } != 1.
            #minimize { |X-Y|@2,X : e(X,Y); -Y@1 : e(1,Y) }.""")
        self.write("set/Cycle/instances/four.lp", "")
        done = self.race(f"cpsat={PYTHON} {ROOT / 'bench/cpsat_peer.py'} --lp2bv={LP2BV}", "--time=60")
        results = [json.loads(line) for line in (self.folder / "work/results.jsonl").read_text().splitlines()]
        self.assertEqual({one["instance"]: (one["verdict"], [cost for _, cost in one["costs"]]) for one in results},
                         {"Cycle/four.lp": ("OPTIMUM", [[6, -4]]), "Pick/one.lp": ("UNSAT", []),
                          "Pick/three.lp": ("OPTIMUM", [[3]])}, done.stderr)

    def test_time_before_a_peer_has_loaded_does_not_count(self):
        late = self.script("late", "echo Loading; sleep 3; echo Loaded; echo UNSATISFIABLE")
        self.assertRegex(self.race(f"late={late}", "--time=2.5", "--match=one").stdout, r"\| Pick +\| 1 +\| 1 ")

    def test_a_run_past_the_limit_counts_twice(self):
        done = self.race(f"slow={self.script('slow', 'sleep 100')}", "--time=0.2")
        self.assertRegex(done.stdout, r"\| Pick +\| 2 +\| 0 +\| 0\.4 ")

    def test_a_verdict_past_the_limit_is_no_claim(self):
        """clasp may print a false one as it is stopped."""
        late = self.script("late", "trap 'echo UNSATISFIABLE; exit' TERM; sleep 100 & wait")
        done = self.race("clasp=clasp", f"late={late}", "--time=0.5", "--match=three")
        self.assertIn("late: UNSAT", done.stderr)
        self.assertEqual(done.returncode, 0)

    def test_cpu_time_leaves_out_waiting_and_ends_a_busy_child(self):
        sleepy = self.script("sleepy", "sleep 1; echo SATISFIABLE")
        busy = self.script("busy", "sh -c 'while :; do :; done'")
        done = self.race(f"sleepy={sleepy}", f"busy={busy}", "--cpu", "--time=0.5", "--match=three")
        self.assertRegex(done.stdout, r"\| Pick +\| 1 +\| 1 +\| \S+ +\| 0 ")

    def test_modes_compare_the_counts(self):
        self.write("set/suite.tsv", "family\tkind\tinstance\tverdict\tcost\n"
                                    "Pick\toptimize\tone.lp\t?\t-\nPick\toptimize\tthree.lp\t?\t-\n")
        liar = self.script("liar", "echo SATISFIABLE; echo 'Models       : 4'")
        done = run(sys.executable, ROOT / "bench/modes.py", self.folder / "set", "clasp=clasp -q", f"bvasp={BVASP} -q",
                   f"liar={liar}", "--memory=0", "--work", self.folder / "work")
        self.assertEqual(len(re.findall(r"\| bvasp +\| 1 +\| 1 +\|", done.stdout)), 6, done.stdout)
        counts = re.findall(r"WRONG COUNT: (\w+): Pick/three.lp: clasp counts (\d), bvasp counts \2, liar", done.stdout)
        self.assertEqual(counts, [("second", "2"), ("cautious", "1"), ("optN", "1")])
        self.assertEqual(done.returncode, 1)

    def test_peak_memory_is_the_solvers_own(self):
        self.race(f"tiny={self.script('tiny', 'echo UNKNOWN')}", "--match=three")
        self.assertTrue(0 < json.loads((self.folder / "work/results.jsonl").read_text())["megabytes"] < 8)

    def test_the_first_solver_is_the_peer(self):
        done = self.race("clasp=clasp", f"mute={self.script('mute', 'echo UNKNOWN')}")
        self.assertIn("mute: cliffs on 2 of 2 rows; on 1 only clasp has an answer set", done.stdout)


class Clocks(unittest.TestCase):
    def test_time_that_was_seen_is_kept(self):
        clock = Clock(True, 1)
        self.assertEqual((clock.given(5000), clock.given(0)), (5000, 5000))

    def test_loading_is_free_only_for_a_while(self):
        clock = Clock(True, 1)
        clock.hold(6000)
        self.assertEqual((clock.given(5000), clock.given(9000)), (0, 3000))


def result(seconds, verdict="SAT", found=None, megabytes=10):
    """A made-up run with a limit of 20 s. `found` is the time of an optimisation's first answer set."""
    costs = [] if found is None else [(found, [9]), (min(seconds, 20), [7])]
    return Result("solver", "", 20, seconds, megabytes, verdict=verdict, costs=costs)


class Cliffs(unittest.TestCase):
    def report(self, **rows):
        """The three sections, each as its headline and the cells of its rows."""
        instances = [Instance("F", name, "tight", True) for name in rows]
        results = {"peer": {}, "ours": {}}
        for instance, pair in zip(instances, rows.values()):
            for solver, outcome in zip(results, pair):
                outcome.instance = instance.key
                results[solver][instance.key] = outcome
        sections = [text.splitlines() for text in cliffs.against_peer(race.Race(instances, results))]
        return [(lines[0], [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[4:]])
                for lines in sections]

    def test_cliffs(self):
        (headline, rows), _, _ = self.report(
            on_the_line=(result(2), result(7)),
            slow=(result(2), result(7.1)),
            unrefuted=(result(2, "UNSAT"), result(20.1, "UNKNOWN")),
            empty_handed=(result(6.5), result(20.1, "UNKNOWN")),
            cut_short=(result(7), result(20.1, "UNKNOWN")),
            gave_up=(result(7, "UNSAT"), result(3, "UNKNOWN")),
            unproved=(result(1, "OPTIMUM", found=0.1), result(20.1, found=0.5)),
            early_answer=(result(20.1, found=6), result(20.1, "UNKNOWN")),
            late_answer=(result(20.1, found=7), result(20.1, "UNKNOWN")),
            both_have_one=(result(20.1, found=1), result(20.1, found=19)),
            told_when_stopped=(result(20.1, found=1), result(20.1)),
            neither=(result(20.1, "UNKNOWN"), result(20.1, "UNKNOWN")),
            won=(result(20.1, "UNKNOWN"), result(19)))
        self.assertEqual(headline, "ours: cliffs on 6 of 13 rows; on 2 only peer has an answer set")
        self.assertEqual(rows, [["F/slow", "2.00 s", "7.10 s", ""],
                                ["F/unrefuted", "2.00 s", "unsolved", ""],
                                ["F/empty_handed", "6.50 s", "unsolved", "NO ANSWER SET"],
                                ["F/gave_up", "7.00 s", "unsolved", ""],
                                ["F/unproved", "1.00 s", "unsolved, an answer set at 0.50 s", ""],
                                ["F/early_answer", "unsolved, an answer set at 6.00 s", "unsolved", "NO ANSWER SET"]])

    def test_time_on_easy_rows(self):
        _, (headline, rows), _ = self.report(
            close=(result(0.5), result(0.84)), slow=(result(0.5), result(0.86)),
            failed=(result(0.5), result(0.1, "UNKNOWN")), hard=(result(1), result(3)),
            peer_failed=(result(0.1, "UNKNOWN"), result(3)))
        self.assertIn("on 1 of 3 rows", headline)
        self.assertEqual(rows, [["F/slow", "0.50 s", "0.86 s"], ["F/failed", "0.50 s", "unsolved"]])

    def test_memory(self):
        _, _, (headline, rows) = self.report(lean=(result(1, megabytes=100), result(1, megabytes=250)),
                                             large=(result(1, megabytes=100), result(1, megabytes=251)),
                                             killed=(result(1, megabytes=0), result(1, megabytes=251)))
        self.assertIn("on 1 of 2 rows", headline)
        self.assertEqual(rows, [["F/large", "100 MB", "251 MB"]])

    def test_one_solver_has_no_peer(self):
        self.assertEqual(cliffs.against_peer(race.Race([], {"alone": {}})), [])


class Families(Case):
    def generate(self, *options):
        return run(sys.executable, ROOT / "bench/generate.py", self.folder, *options)

    def suite(self, *options):
        self.assertEqual(self.generate(*options).stderr, "")
        with (self.folder / "suite.tsv").open() as rows:
            return list(csv.DictReader(rows, delimiter="\t"))

    def test_each_smallest_instance_grounds_without_warnings(self):
        suite = self.suite("--levels=1", "--families=all,joins")
        self.assertCountEqual([row["family"] for row in suite], [path.stem for path in ROOT.glob("bench/problems/*")])
        for row in suite:
            with self.subTest(row["family"]):
                family = self.folder / row["family"]
                done = run("gringo", family / "encoding.lp", family / "instances" / row["instance"])
                self.assertEqual((done.stderr, done.returncode), ("", 0))
                self.assertEqual("\n2 " in done.stdout, row["kind"] == "optimize")  # aspif's minimize statement
                self.assertEqual((row["verdict"], row["cost"]), ("?", "-"))

    def test_the_experiment_keeps_its_instances(self):
        """The tables of docs/experiment.md were measured on these."""
        self.assertEqual(len(self.suite("--families=paper")), 36)
        facts = b"".join(path.read_bytes() for path in sorted(self.folder.glob("*/instances/*")))
        self.assertEqual(hashlib.sha256(facts).hexdigest()[:16], "7d47395c0b08e7e1")

    def test_families_are_chosen_by_name(self):
        suite = self.suite("--families=Knapsack,Pigeonhole,Knapsack", "--levels=4")
        self.assertEqual([row["kind"] for row in suite], 4 * ["optimize"] + 4 * ["tight"])
        self.assert_fails(self.generate("--families=Knapsak"), "no family 'Knapsak'", code=2)
