"""A real client of clasp: the package solver aspcud."""
import re
import shutil

from harness import BVASP, Case, run

PROBLEM = """preamble: \nproperty: note: string = [""]

package: editor
version: 1
depends: toolkit = 1
installed: true
conflicts: editor

package: editor
version: 2
depends: toolkit = 2, speller | dictionary
conflicts: editor

package: toolkit
version: 1
installed: true
conflicts: toolkit

package: toolkit
version: 2
conflicts: toolkit

package: speller
version: 1
depends: words

package: words
version: 1

package: dictionary
version: 1

request: upgrade the editor
install: editor = 2
"""


class Aspcud(Case):
    def test_solves_a_package_problem_as_with_clasp(self):
        def installed(solver):
            solution = self.folder / "solution"
            run("aspcud", "-S", solver, self.write("problem.cudf", PROBLEM), solution, "paranoid", check=True)
            return sorted(re.findall(r"package: (\S+)\nversion: (\d+)", solution.read_text()))
        self.assertEqual(installed(BVASP), [("dictionary", "1"), ("editor", "2"), ("toolkit", "2")])
        self.assertEqual(installed(BVASP), installed(shutil.which("clasp")))
