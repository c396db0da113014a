"""Random programs with every kind of statement that can leave no answer set, one to a line, and a judge of their
explanations that uses only clingo and clingcon."""
import random
import re
from dataclasses import dataclass

import clingo
from clingcon import ClingconTheory
from clingo import ast

RULES = """n(1..3).
{ a(X) } :- n(X).
{ b(X) } :- n(X).
c(X) :- a(X), not b(X).
r(X) :- b(X), X < 3. r(Y) :- r(X), e(X,Y).
{ e(X,Y) } :- n(X), n(Y), X != Y."""
ATOMS = ["a(X)", "b(X)", "c(X)", "r(X)", "p(X,1)", "p(X,2)", "a(1)", "b(2)", "r(3)", "e(X,2)", "e(2,X)",
         "a(X+1)", "b(_)"]


@dataclass
class Line:
    """`relaxed` remains if all instances are dropped, and `instance` imposes one if its variables get values."""
    text: str
    relaxed: str = ""
    instance: str = ""
    variables: tuple = ("X",)


def body(rng):
    literals = [rng.choice(["", "not ", "not "]) + rng.choice(ATOMS) for _ in range(rng.choice([1, 1, 2]))]
    if rng.random() < 0.2:
        literals.append(f"#count {{ Y : {rng.choice('abr')}(Y) }} {rng.choice(['<', '>', '!='])} {rng.choice('12X')}")
    if rng.random() < 0.1:
        literals.append("a(Y) : n(Y), Y < X")
    return "; ".join(["n(X)", *rng.sample(literals, len(literals))])


def random_line(rng, number):
    own, kind = body(rng), rng.choice("cccccbbhnnoeiim")
    if kind == "b":
        elements = rng.choice(["{ p(X,Y) : n(Y) }", "{ p(X,1..2); a(X) }", "#sum { Y : p(X,Y) : n(Y); 1,x : b(X) }"])
        lower, upper = rng.choice([("1", "1"), ("2 <=", ""), ("", "< 2"), ("", "= X"), ("X", ""), ("", "!= 1")])
        own = rng.choice([own, "n(X)"])
        return Line(f"{lower} {elements} {upper} :- {own}.", f"{elements} :- {own}.")
    if kind == "h":
        return Line(f"{rng.choice(['not a(X)', 'not not b(X)', 'X < 3', '#false'])} :- {own}.")
    if kind == "n":  # The judge knows -a as minus_a. Each line that derives it has the same implied constraint.
        own = rng.choice([own, "n(X); not b(X)", "n(X); X > 1"])
        return Line(f"-a(X) :- {own}.", f"minus_a(X) :- {own}.", ":- a(X1), minus_a(X1).", ("X1",))
    if kind == "o":
        rule = f"z{number}(X) :- not z{number}(X); {own}."
        return Line(rule, f"{{ z{number}(X) }} :- not z{number}(X); {own}.")
    if kind == "e":
        return Line(f"#edge (X,{rng.choice('123')}) : {own}.")
    if kind == "i":
        return Line(f"&sum {{ x(X); {rng.choice(['-x(2)', 'x(1)', '0'])} }} {rng.choice(['<', '>', '='])} "
                    f"{rng.randint(0, 2)} :- {rng.choice([own, 'n(X)'])}.")
    if kind == "m":
        return Line(f":~ {own}. [X@{rng.randint(0, 1)}, {rng.randint(0, 1)}]")
    return Line(f":- {own}.")


class RandomProgram:
    def __init__(self, seed):
        rng = random.Random(seed)
        self.lines = [Line(text, text) for text in RULES.split("\n")]
        self.lines += [random_line(rng, number) for number in range(rng.randint(3, 8))]
        for number, line in enumerate(self.lines):  # The comment keeps equal instances of two lines apart.
            line.text = line.text.strip()
            line.instance = line.instance or f"{line.text} % {number}"
        self.text = "\n".join(one.text for one in self.lines)
        self.options = ["--min-int=-2", "--max-int=2"] if "&sum" in self.text else []

    def named(self, entries):
        """The instances of a part of an explanation, each as a statement without global variables."""
        found = []
        for entry in entries:
            line = self.lines[entry["Line"] - 1]
            assert entry["Variables"] == list(line.variables) and entry["Count"] == len(entry["Instances"]), entry
            assert entry["Text"] == (line.text if entry["Kind"] != "classical negation" else ":- a(X1), -a(X1).")
            found += [self.instance(line, value) for value, in entry["Instances"]]
        return found

    @staticmethod
    def instance(line, value):
        return re.sub(rf"\b{line.variables[0]}\b", str(value), line.instance)

    def all_instances(self):
        return sorted({self.instance(line, value) for line in self.lines[len(RULES.split("\n")):] for value in (1, 2, 3)
                       if not line.text.startswith(":~")})

    def is_satisfiable(self, instances, more=""):
        # With its usual preprocessing, clasp can miss an edge from a node to itself.
        theory, control = ClingconTheory(), clingo.Control(["-Wnone", "--eq=0"])
        theory.configure("min-int", "-2")
        theory.configure("max-int", "2")
        theory.register(control)
        with ast.ProgramBuilder(control) as builder:
            ast.parse_string("\n".join([*(line.relaxed for line in self.lines), *instances, more]),
                             lambda statement: theory.rewrite_ast(statement, builder.add))
        control.ground()
        theory.prepare(control)
        return control.solve().satisfiable
