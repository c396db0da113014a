"""--count, --shares, --sample, --diverse and --start-from, as a user types them."""
import json
import math
import re

from harness import BVASP, EXAMPLES, ROOT, Case, answers, costs, run

BIKE = EXAMPLES / "bike.lp"
CHEAPEST = "{ p(1..6) }. :- not 2 { p(X) }. :~ p(X). [1,X]"


def count(text, *options):
    done = run(BVASP, "--count", *options, stdin=text)
    assert done.returncode in (20, 30), done.stderr
    return int(re.search(r"^Models +: (\d+)$", done.stdout, re.M)[1])


def family(name, size):
    return f"#const n = {size}." + (ROOT / "bench/counting" / f"{name}.lp").read_text()


def in_json(*arguments, **settings):
    return json.loads(run(BVASP, "--outf=2", *arguments, **settings).stdout)


class Counts(Case):
    def test_are_exact_however_large(self):
        self.assertEqual(count("{ p(1..300) }."), 2 ** 300)
        self.assertEqual(count("40 { p(1..100) } 41."), math.comb(100, 40) + math.comb(100, 41))
        self.assertEqual(count(family("Dominoes", 8)), 12988816)
        self.assertEqual(in_json("--count", "-V0", stdin="{ p(1..99) }.")["Models"], {"Number": 2 ** 99, "More": "no"})
        self.assertEqual(count("p. :- p."), 0)

    def test_of_the_benchmark_families_are_those_of_a_listing(self):
        for path in sorted((ROOT / "bench/counting").glob("*.lp")):
            text = family(path.stem, {"Grid": 3, "Walk": 10, "Feat": 22, "Knap": 14}.get(path.stem[:4], 6))
            self.assertEqual(count(text), count(text, "--tune=count_memory=0"), path.stem)

    def test_a_small_cache_only_costs_time(self):
        self.assertEqual(count(family("GridColouring", 7), "--tune=count_memory=1"), count(family("GridColouring", 7)))

    def test_respect_projection_bounds_and_optima(self):
        self.assertEqual(count("{ p(1..70); q(1..70) }. :- p(X), not q(X). #show p/1.", "--project"), 2 ** 70)
        self.assertEqual([count(CHEAPEST), count(CHEAPEST, "--opt-mode=enum,3"), count(CHEAPEST, "--opt-mode=optN")],
                         [57, 35, 15])

    def test_fall_back_to_listing(self):
        self.assertEqual(count("{ x(1..3) }. a | b :- x(1). a :- b. b :- a."), 8)
        self.assertEqual(count("&dom { 1..3 } = x. &dom { 1..3 } = y. &sum { x; y } <= 4."), 6)
        self.assertEqual(count("{ p(1..4) }. :- p(X), p(Y), X+1 = Y.", "--tune=join_gain=0,join_held=0"), 8)

    def test_a_limit_leaves_a_lower_bound(self):
        done = run(BVASP, "--count", "--solve-limit=2000", stdin=family("Queens", 24))
        self.assertRegex(done.stdout, r"Models +: [1-9]\d*\+")
        self.assertIn("lower bound", done.stderr)

    def test_options_that_do_not_go_together(self):
        for options in (["--count", "3"], ["--shares", "-e", "brave"], ["--diverse=2", "--sample=2"],
                        ["--count", "--explain"], ["--fewest-changes"], ["--sample=0"]):
            self.assert_fails(run(BVASP, *options, BIKE), "ERROR", code=1)

    def test_the_abbreviations_of_earlier_releases_keep_their_meanings(self):
        done = run(BVASP, "--sta", "--share=all", "--coun=3", "--sav=2", "--dist=no", BIKE)
        self.assertIn("--share --counter-restarts --save-progress --distribute", done.stderr)
        self.assertIn("Conflicts", done.stdout)


class Shares(Case):
    def test_are_those_of_a_listing(self):
        listed = answers(run(BVASP, "0", BIKE).stdout)
        expected = {atom: sum(atom in one for one in listed) for atom in set().union(*listed)}
        self.assertEqual(in_json("--shares", BIKE)["Shares"], expected)
        motors = expected["extra(motor)"]
        line = f" {motors} {100 * motors / len(listed):6.2f}% extra(motor)\n"
        self.assertIn(line, run(BVASP, "--shares", BIKE).stdout)

    def test_a_term_counts_once_whichever_conditions_show_it(self):
        text = "{ a; b; c }. #show. #show t : a. #show t : b. #show always."
        self.assertEqual(in_json("--shares", stdin=text)["Shares"], {"t": 6, "always": 8})


class Samples(Case):
    def test_follow_the_seed(self):
        first, again, other = (answers(run(BVASP, "--sample=20", f"--seed={seed}", BIKE).stdout) for seed in (1, 1, 2))
        self.assertEqual((len(first), first), (20, again))
        self.assertNotEqual(first, other)

    def test_there_are_none_without_the_count(self):
        done = run(BVASP, "--sample=3", "--solve-limit=2000", stdin=family("Queens", 24))
        self.assertEqual(answers(done.stdout), [])
        self.assertRegex(done.stderr, "out of reach.*--diverse")
        done = run(BVASP, "--sample=3", "--tune=count_memory=1,count_listable=10", stdin=family("GridColouring", 9))
        self.assert_fails(done, "--diverse")


class Diverse(Case):
    def test_the_least_distance_is_printed_and_large(self):
        done = run(BVASP, "--diverse=4", stdin="1 { p(X,1..4) } 1 :- X = 1..20.")
        found = list(map(set, answers(done.stdout)))
        self.assertEqual({len(one ^ other) for i, one in enumerate(found) for other in found[:i]}, {40})
        self.assertRegex(done.stdout, r"Distance +: 40\n")

    def test_keep_within_a_bound_and_are_all_if_there_are_too_few(self):
        done = run(BVASP, "--diverse=3", "--opt-mode=enum,2", stdin=CHEAPEST)
        self.assertEqual((costs(done.stdout), len(set().union(*answers(done.stdout)))), ([[2]] * 3, 6))
        done = run(BVASP, "--diverse=9", stdin="{ a; b }.")
        self.assertEqual((len(answers(done.stdout)), done.returncode), (4, 30))

    def test_a_limit_only_ends_the_spreading(self):
        endless = "--tune=spread_patience=1000000000,spread_work=1000000000"
        seconds = 1
        while "Answer" not in (done := run(BVASP, "--diverse=5", endless, f"--time-limit={seconds}", BIKE)).stdout:
            seconds *= 2
        self.assertEqual((len(answers(done.stdout)), done.returncode), (5, 11))


class Starts(Case):
    PLAN = '1 { on(J,1..9) } 1 :- J = (1..7; "a b"). :- M = 1..9, 2 { on(J,M) }.'

    def test_every_kind_of_output_gives_the_same_answer_again(self):
        for options in ([], ["-V0"], ["--outf=1"], ["--outf=2"], ["--stats", "--out-ifs=\\n"]):
            shuffled = ["3", "--sign-def=rnd", "--seed=5"]
            expected = answers(run(BVASP, *shuffled, stdin=self.PLAN).stdout)[-1]
            old = self.write("old", run(BVASP, *shuffled, *options, stdin=self.PLAN).stdout)
            self.assertEqual(answers(run(BVASP, f"--start-from={old}", stdin=self.PLAN).stdout), [expected], options)
        printed = run("clingo", "3", stdin=self.PLAN).stdout
        for text in (printed, "%*\r\nA plan\r\n*%\r\n" + "".join(f"{atom}.\r\n" for atom in answers(printed)[-1])):
            done = run(BVASP, f"--start-from={self.write('old', text)}", stdin=self.PLAN)
            self.assertEqual(answers(done.stdout), answers(printed)[-1:])

    def test_what_no_longer_fits_changes_as_little_as_it_can(self):
        old = self.write("old", "".join(f"on({job},{job}). " for job in range(1, 8)) + 'on("a b",8). gone.')
        done = run(BVASP, f"--start-from={old}", "--fewest-changes", stdin=self.PLAN + ":- not on(1,2).")
        self.assertEqual((costs(done.stdout)[-1], done.returncode), ([4], 30))
        self.assertIn("does not show 1 of the atoms", done.stderr)

    def test_values_are_kept_as_far_as_they_fit(self):
        text = "&dom { 0..1000 } = x. &dom { 0..1000 } = y. &dom { 0..1000 } = z. &sum { x; %d } <= y."
        old = self.write("old", "Answer: 1\n\nAssignment:\nx=400 y=410 z=77\nSATISFIABLE\n")
        self.assertIn("x=400 y=410 z=77", run(BVASP, f"--start-from={old}", stdin=text % 10).stdout)
        self.assertRegex(run(BVASP, f"--start-from={old}", stdin=text % 30).stdout, r"x=400 y=\d+ z=77")

    def test_a_bad_file_is_refused(self):
        for text, message in (("", "is empty"), (run(BVASP, stdin=":-.").stdout, "has no answer set"),
                              (run(BVASP, "--outf=1", stdin=":-.").stdout, "has no answer set"),
                              ("p(1..3).", "more than plain atoms"), ("p(1", "ends within"), ('{"Call": [', "no JSON")):
            self.assert_fails(run(BVASP, f"--start-from={self.write('old', text)}", BIKE), message)
