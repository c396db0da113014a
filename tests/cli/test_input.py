"""Files as people save them, files of the wrong kind, and very large numbers and loops."""
import gzip
import resource

from harness import BVASP, LP2BV, SANITIZED, Case, answers, ground, needs_scripts, run

TEXT = '{ p("größe ☃") }.\nq :- p(_).\n'
ANSWERS = [[], ['p("größe ☃")', "q"]]
WAYS_TO_SAVE = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "UTF-16 from a Windows redirect": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16, big-endian, unmarked": lambda text: text.encode("utf-16-be"),
    "trailing blanks": lambda text: text.replace("\n", " \t\n").encode(),
    "tabs": lambda text: text.replace(" ", "\t").replace("größe\t", "größe ").encode(),
    "leading blank lines": lambda text: ("\n \n" + text).encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "gzip padded with zeros": lambda text: gzip.compress(text.encode()) + bytes(10240),
    "bare CRs": lambda text: text.replace("\n", "\r").encode(),
    "gzip in two members": lambda text: gzip.compress(text[:9].encode("utf-8-sig")) + gzip.compress(text[9:].encode()),
}


class Saved(Case):
    def test_every_way_to_save_every_format(self):
        for form, text in [("text", TEXT), ("aspif", ground(TEXT)), ("smodels", ground(TEXT, "-o", "smodels"))]:
            for way, save in WAYS_TO_SAVE.items():
                with self.subTest(form=form, way=way):
                    from_file = run(BVASP, "0", self.write("a file", save(text)))
                    self.assertEqual(sorted(answers(from_file.stdout)), ANSWERS, from_file.stderr)
                    self.assertEqual(sorted(answers(run(BVASP, "0", stdin=save(text)).stdout)), ANSWERS)

    def test_bare_carriage_returns_end_a_comment(self):
        self.assertEqual(answers(run(BVASP, self.write("old.lp", "% note\ra.\r")).stdout), [["a"]])

    def test_bare_carriage_returns_in_ground_programs(self):
        for text, expected in [("asp 1 0 0\r10 a \" comment\r4 3 a\rb 0\r0\r", "a\rb"), ("0\r0\rB+\r0\rB-\r0\r1\r", ""),
                               ('1 2 0 0\r0\r2 p("\\"\r")\r2 q\r0\rB+\r0\rB-\r0\r1\r', 'p("\\"\r") q')]:
            self.assertEqual(run(BVASP, "-V0", stdin=text).stdout, f"{expected}\nSATISFIABLE\n")
        for end in ("\r", "\r\n", "\n"):
            self.assert_fails(run(BVASP, stdin=end.join(["asp 1 0 0", "1 0 1 1 0 0", "1 x"])), "stdin:3: expected")

    def test_names_that_look_like_options_or_numbers(self):
        for name in ("-dash.lp", "12"):
            self.write(name, TEXT)
        for arguments in (["--", "-dash.lp"], ["-f", "12"]):
            self.assertEqual(sorted(answers(run(BVASP, "0", *arguments, cwd=self.folder).stdout)), ANSWERS)

    def test_includes_and_messages_keep_their_names(self):
        main = self.write("some dir/main.lp", '#include "parts/wide.lp".\na :- b.')
        self.write("some dir/parts/wide.lp", '#include "plain.lp".\n#include "../main.lp".\nb :- c.'.encode("utf-16"))
        plain = self.write("some dir/parts/plain.lp", "c.")
        self.assertEqual(answers(run(BVASP, main).stdout), [["a", "b", "c"]])
        plain.write_bytes("c.\nd :- .. .".encode("utf-8-sig"))
        done = run(BVASP, main)
        self.assert_fails(done, f"{plain}:2:")
        self.assertNotIn("/dev/fd", done.stderr)

    def test_files_and_standard_input_combine_with_constants(self):
        files = [self.write("one.lp", "#const n = 1. p(n)."), "-", self.write("empty.lp", "")]
        for grounder in ("gringo", "clingo --mode=gringo"):
            done = run(BVASP, "-c", "n=7", f"--grounder={grounder}", *files, stdin="q :- r.")
            self.assertEqual(answers(done.stdout), [["p(7)"]])
            self.assertRegex(done.stderr, r"-:1:.*atom does not occur")


class Scripts(Case):
    @needs_scripts("Lua", "Python")
    def test_what_a_script_prints_is_a_message(self):
        for script in ["(lua) function f() print('hello') return 1 end",
                       "(python)\ndef f():\n    print('hello')\n    return 1\n"]:
            done = run(BVASP, stdin=f"#script {script}\n#end.\np(@f()).")
            self.assertEqual((answers(done.stdout), done.stderr), ([["p(1)"]], "hello\n"))


class Wrong(Case):
    def test_says_what_the_file_is(self):
        for content, what in [("c a formula\np cnf 1 1\n1 0\n", "a DIMACS file"), ("(set-logic QF_BV)", "an SMT-LIB"),
                              ("", "empty"), (" \n", "empty"), (b"\x7fELF\2\1\1\0", "a binary file"),
                              (b"PK\3\4rest", "a zip archive"), ("bvasp-symbols 1\n", "a symbol file")]:
            for program in (BVASP, LP2BV):
                self.assert_fails(run(program, self.write("input", content)), f"input is {what}")
        self.assert_fails(run(BVASP, self.folder), "is a folder")
        self.assert_fails(run(BVASP, self.folder / "absent.lp"), "absent.lp: No such file")
        self.assert_fails(run(BVASP, self.write("g", ground("a.")), self.write("b.lp", "b.")), "g is a ground program")

    def test_text_that_opens_like_another_format(self):
        for text in ["1 { asp } 1.", "1\n{ asp }.", "asp :- not c.", "c :- not asp.\nasp."]:
            self.assertEqual(answers(run(BVASP, stdin=text).stdout), [["asp"]], text)

    def test_damaged_encodings(self):
        self.assert_fails(run(BVASP, stdin=gzip.compress(ground("a.").encode())[:-3]), "damaged or cut short")
        self.assert_fails(run(BVASP, stdin=gzip.compress(b"a.") + b"\0\0b."), "damaged or cut short")
        self.assert_fails(run(BVASP, stdin="a. b.".encode("utf-16")[:-1]), "not valid UTF-16")

    def test_a_grounder_that_fails_is_never_solved(self):
        whole = 'printf "asp 1 0 0\\n1 0 1 1 0 0\\n0\\n"\n'
        for body, message in [(whole + "exit 3", "exited with status 3"), (whole + "kill -9 $$", "killed by signal 9"),
                              ('printf "asp 1 0 0\\n1 0 1"', "cut short"), ("true", "cut short")]:
            self.assert_fails(run(BVASP, f"--grounder={self.script('grounder', body)}", stdin="a."), message)
        self.assert_fails(run(BVASP, "--grounder=no-such-grounder", stdin="a."), "cannot run no-such-grounder")
        self.assert_fails(run(BVASP, stdin="p(X)."), "unsafe variables")


def within_a_gibibyte():
    resource.setrlimit(resource.RLIMIT_STACK, (8 << 20, 8 << 20))
    if not SANITIZED:  # The sanitizers reserve terabytes.
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


class Large(Case):
    def test_a_huge_atom_number(self):
        for text in ["asp 1 0 0\n1 0 1 2000000000 0 0\n4 1 a 1 2000000000\n0\n",
                     "1 2000000000 0 0\n0\n2000000000 a\n0\nB+\n0\nB-\n0\n1\n"]:
            self.assertEqual(answers(run(BVASP, stdin=text, preexec_fn=within_a_gibibyte).stdout), [["a"]])

    def test_a_loop_of_half_a_million_atoms(self):
        size = 500_000
        switch, source = size + 1, size + 2
        rules = "".join(f"1 0 1 {atom % size + 1} 0 2 {atom} {switch}\n" for atom in range(1, size + 1))
        text = (f"asp 1 0 0\n1 1 2 {switch} {source} 0 0\n{rules}1 0 1 1 0 1 {source}\n"
                f"4 3 end 1 {size}\n4 6 source 1 {source}\n0\n")
        self.assertEqual(run(BVASP, stdin=text, preexec_fn=within_a_gibibyte).returncode, 10)
        done = run(BVASP, "0", "--loops=lazy", stdin=text, preexec_fn=within_a_gibibyte)
        self.assertEqual(sorted(answers(done.stdout)), [[], [], ["end", "source"], ["source"]], done.stderr)
