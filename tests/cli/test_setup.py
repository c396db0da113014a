"""What the set-up says on a system that lacks something."""
import shutil

from harness import ROOT, Case, run


class Setup(Case):
    def run_with(self, programs, *command):
        """Runs a script with nothing on the PATH but these programs, and those in the folder's bin/."""
        (self.folder / "bin").mkdir(exist_ok=True)
        for name in ("bash", "dirname", *programs):
            (self.folder / "bin" / name).symlink_to(shutil.which(name))
        return run(*command, env={"PATH": str(self.folder / "bin")})

    def test_missing_programs_are_named(self):
        done = self.run_with(["make"], ROOT / "scripts/setup")
        self.assert_fails(done, "These programs are missing: cmake c++ gringo\n", code=1)
        self.assertIn("environment.yml", done.stderr)

    def test_missing_libraries_are_named_together(self):
        done = run("cmake", "-S", ROOT, "-B", self.folder, "-DCMAKE_DISABLE_FIND_PACKAGE_Clp=ON",
                   "-DCMAKE_DISABLE_FIND_PACKAGE_nauty=ON")
        self.assert_fails(done, "These libraries are missing: Clp, nauty\n", code=1)

    def test_only_packages_that_nothing_provides_are_installed(self):
        self.script("bin/dpkg-query", "echo 'installed libnauty2-dev, libnauty-dev, other (= 1),'; "
                                      "echo 'config-files gone, ,'")
        self.script("bin/apt-get", 'echo "$@"')
        self.script("bin/sudo", '[ "$1" = -v ] || "$@"')
        done = self.run_with(["env", "sed"], ROOT / "scripts/install-packages", "libnauty-dev", "other", "gone",
                             "libnauty")
        self.assertRegex(done.stdout, "recommends gone libnauty\n$")
