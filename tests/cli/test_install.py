"""An installed copy, used from outside the checkout."""
from harness import BUILD, EXAMPLES, ROOT, Case, answers, run

MIT, APACHE, ECLIPSE = "Permission is hereby granted", "Apache License", "Eclipse Public License"
LICENCES = {"Abseil": APACHE, "CaDiCaL": MIT, "Clp": ECLIPSE, "CoinUtils": ECLIPSE, "fmt": MIT, "nauty": APACHE,
            "nlohmann-json": MIT, "Boost": "Boost Software License"}


class Installed(Case):
    def setUp(self):
        super().setUp()
        self.prefix = self.folder / "prefix"
        run("cmake", "--install", BUILD, "--prefix", self.prefix, check=True)

    def test_the_programs_their_manuals_completion_and_licences(self):
        share = self.prefix / "share"
        done = run(self.prefix / "bin/bvasp", "0", share / "doc/bvasp/examples/queens.lp", cwd=self.folder)
        self.assertEqual(len(answers(done.stdout)), 92)
        self.assertIn("(check-sat)", run(self.prefix / "bin/lp2bv", stdin="a.").stdout)
        self.assertIn(r"\-\-time\-limit=SECONDS", (share / "man/man1/bvasp.1").read_text())
        for words, expected in [("bvasp --time", "--time-limit"), ("bvasp --loops = el", "eliminate")]:
            script = (f"source {share}/bash-completion/completions/bvasp; COMP_WORDS=({words}); "
                      f"COMP_CWORD={len(words.split()) - 1}; _bvasp; echo ${{COMPREPLY[@]}}")
            self.assertEqual(run("bash", "-c", script).stdout.strip(), expected)
        for package in ("bvasp", "libbvasp-dev"):
            self.assertIn(MIT, (share / "doc" / package / "copyright").read_text())
            for library, phrase in LICENCES.items():
                texts = [path.read_text() for path in (share / "doc" / package / "licences" / library).iterdir()]
                self.assertIn(phrase, " ".join(" ".join(texts).split()), library)

    def test_the_example_builds_against_it(self):
        build = self.folder / "build"
        run("cmake", "-S", EXAMPLES / "embed", "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}", check=True)
        run("cmake", "--build", build, check=True)
        first, second = run(build / "party").stdout.splitlines()
        self.assertEqual((first, second), ("best party: owl hen", "cannot all come, because of atoms 2 3"))

    def test_a_client_of_each_release_still_works(self):
        for name in ("1.0.0", "1.1.0", "1.2.0"):
            release, build = ROOT / "tests/releases" / name, self.folder / name
            for command in (["cmake", "-S", release, "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}"],
                            ["cmake", "--build", build], [build / "client", release]):
                done = run(*command, cwd=self.folder)
                self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual(done.stdout, f"as in {name}\n")
