"""A slice of scripts/compare_modes.py: structured programs in every mode, beside clingo."""
import math
import os

from harness import BVASP, PATIENCE, PYTHON, ROOT, Case, run


class Differential(Case):
    def test_every_mode_agrees_with_clingo_and_every_technique_takes_part(self):
        scale, seed = float(os.environ.get("BVASP_TEST_SCALE", 1)), int(os.environ.get("BVASP_TEST_SEED", 1))
        options = [f"--seed={seed}", f"--programs={math.ceil(2 * scale)}", "--share=0.2", f"--time-limit={PATIENCE}"]
        # A smaller slice, or another of the same size, may miss some technique by chance.
        if (scale, seed) != (1, 1) and scale < 3:
            options.append("--answers-only")
        done = run(PYTHON, "-B", ROOT / "scripts/compare_modes.py", f"--bvasp={BVASP}", *options, timeout=None)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
