"""The programs in tests/edge, each after a kind of fault that other solvers have had."""
import json

from harness import BVASP, ROOT, Case, answers, costs, run

STRATEGIES = [[], ["--loops=rank"], ["-l", "-g", "--no-simplify"], ["--loops=eliminate", "--normalize"],
              ["--loops=lazy", "-t2"], ["--backend=z3"], ["--engine=sat"], ["--engine=direct", "--tune=audit=1"]]


class Edge(Case):
    def test_known_answers(self):
        programs = [path for path in sorted((ROOT / "tests/edge").iterdir()) if path.suffix != ".json"]
        self.assertGreater(len(programs), 10)
        for program in programs:
            known = json.loads(program.with_suffix(".json").read_text())
            for strategy in STRATEGIES:
                with self.subTest(program=program.name, strategy=strategy):
                    done = run(BVASP, *known["args"], *strategy, program)
                    self.assertIn(done.returncode, (10, 30), done.stderr)
                    found = {"args": known["args"], "models": sorted(answers(done.stdout)),
                             "count": len(answers(done.stdout)), "cost": (costs(done.stdout) or [None])[-1]}
                    self.assertEqual({key: found[key] for key in known}, known)
