"""Control.load() reads files as the command does."""
import gzip
import tempfile
import unittest
from pathlib import Path

import bvasp.clingo as clingo


class Load(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.messages = []
        self.control = clingo.Control(["0"], lambda _, message: self.messages.append(message))

    def write(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return str(self.folder / name)

    def answers(self):
        self.control.ground()
        with self.control.solve(yield_=True) as handle:
            return sorted((str(model), dict(model.assignment)) for model in handle)

    def test_decodes_files_and_what_they_include(self):
        self.write("wide.lp", "b.".encode("utf-16"))
        self.write("old.lp", "% a comment\rc.\r")
        self.write("plain.lp", '#include "wide.lp". #include "old.lp".')
        self.control.load(self.write("main.lp.gz", gzip.compress(b'\xef\xbb\xbfa. #include "plain.lp".')))
        self.control.load(self.write("ground.gz", gzip.compress(b"asp 1 0 0\n1 0 1 1 0 0\n4 1 d 1 1\n0\n")))
        self.assertEqual([sorted(shown.split()) for shown, _ in self.answers()], [["a", "b", "c", "d"]])

    def test_integer_atoms_in_an_included_file_count_once(self):
        shared = self.write("shared.lp", "&dom { 1..1 } = x. &minimize { 3*x }.")
        self.control.add(f'#include "{shared}".')
        self.control.load(self.write("main.lp", '#include "shared.lp". % &sum { y } = 1.'))
        for path in self.folder.iterdir():
            path.unlink()
        self.control.ground()
        self.assertEqual(self.control.solve(yield_=True).model().cost, [3])

    def test_messages_name_the_file_and_line(self):
        path = self.write("sums.lp", "&sum { x } = 1.\n&sum { x*y } = 2.\na :- b.")
        self.control.load(path)
        with self.assertRaisesRegex(RuntimeError, f"^{path}:2: in &sum"):
            self.answers()
        self.assertTrue(self.messages[0].startswith(f"{path}:3:"), self.messages)

    def test_refuses_what_the_command_refuses(self):
        with self.assertRaisesRegex(RuntimeError, "is a DIMACS file"):
            self.control.load(self.write("f.cnf", "p cnf 1 1\n1 0\n"))
        with self.assertRaisesRegex(RuntimeError, "<block>:2:1: this statement is nested more than"):
            self.control.add("a.\np(" + "f(" * 200_000 + "1" + ")" * 200_001 + ".")
