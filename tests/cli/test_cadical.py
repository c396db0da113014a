"""What must be the same with every version of CaDiCaL, and how CMake finds one."""
from harness import BVASP, EXAMPLES, ROOT, Case, answers, run

PROJECT = f"""
cmake_minimum_required(VERSION 3.22)
project(finder NONE)
list(APPEND CMAKE_MODULE_PATH "{ROOT}/cmake")
find_package(CaDiCaL 1.5.3 REQUIRED)
message(STATUS "${{CaDiCaL_VERSION}} in ${{CaDiCaL_LIBRARY}}")
"""


class Options(Case):
    def test_renamed_options_keep_their_old_names(self):
        efforts = ["condition", "cover", "elim", "probe", "subsume", "ternary", "transred", "vivify", "walk"]
        names = [f"{name}releff" for name in efforts] + ["elimaxeff", "elimineff", "restartmargin", "stabilizeint"]
        done = run(BVASP, "0", "--engine=sat", "--tune=" + ",".join(f"sat.{name}=10" for name in names),
                   EXAMPLES / "queens.lp")
        self.assertEqual(len(answers(done.stdout)), 92, done.stderr)

    def test_options_that_cannot_be_set(self):
        self.assert_fails(run(BVASP, "--tune=sat.nothing=1", stdin="{ a }."), 'CaDiCaL has no option "nothing"')
        self.assert_fails(run(BVASP, "--tune=sat.factor=1", stdin="{ a }."), 'option "factor"')

    def test_negative_literals_have_their_values(self):
        done = run(BVASP, "0", "--engine=sat", "--tune=descent=0", stdin="a :- not b. b :- not a.")
        self.assertEqual(sorted(answers(done.stdout)), [["a"], ["b"]])


class Finding(Case):
    def configure(self, root):
        self.write("CMakeLists.txt", PROJECT)
        return run("cmake", "-S", self.folder, "-B", self.folder / "build", f"-DCaDiCaL_ROOT={self.folder / root}")

    def lay_out(self, headers, libraries, version):
        self.write(f"{headers}/cadical.hpp", "")
        return self.write(f"{libraries}/libcadical.a", f"\0cadical-{version}\0")

    def test_a_prefix_and_then_a_source_tree(self):
        for root, headers, libraries, version in [("prefix", "include", "lib", "2.1.3"),
                                                  ("tree", "src", "build", "3.0.0")]:
            library = self.lay_out(f"{root}/{headers}", f"{root}/{libraries}", version + "-abcdef0")
            self.assertIn(f"{version} in {library}", self.configure(root).stdout)

    def test_an_old_version_is_refused(self):
        self.lay_out("old/include", "old/lib", "1.4.1")
        self.assert_fails(self.configure("old"), 'unsuitable version "1.4.1"', code=1)

    def test_a_wrong_path_does_not_give_the_version_of_the_system(self):
        self.assert_fails(self.configure("nowhere"), "Could NOT find CaDiCaL", code=1)
