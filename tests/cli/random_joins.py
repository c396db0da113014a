"""Random programs whose constraints and weak constraints are joins, with every kind of term and comparison."""
import random

NUMBERS = ["0", "1", "2", "3", "-1", "k"]
EXTREMES = ["2147483647", "-2147483647", "65536"]
SYMBOLS = ["a", "b", "ab", "f(1)", "f(a)", "g(0,1)", "(1,2)", "(a,)", "()", '"a"', '"B,\\""', "#inf", "#sup"]
RELATIONS = ["<", "<", "<=", ">", ">=", "=", "!=", "!="]


def rules(rng):
    """Some atoms are chosen, some derived, some facts and some external. s/2 is on all kinds of values."""
    numbers = rng.sample(NUMBERS, 3) + rng.sample(EXTREMES, rng.random() < 0.3)
    values = numbers[:1] + rng.sample(SYMBOLS + ["-a"] * (rng.random() < 0.2), 3)

    def atoms(name, count, *domains):
        return [f"{name}({','.join(map(rng.choice, domains))})" for _ in range(count)]
    chosen = atoms("p", 5, numbers, numbers) + atoms("s", 4, numbers[:2], values) + atoms("-q", 1, numbers)
    facts = atoms("e", 6, numbers, numbers) + atoms("p", rng.random() < 0.3, numbers, numbers)
    return [f"#const k = {rng.choice(['2', '4', '1+2'])}.", f"{{ {'; '.join(chosen)} }}.",
            " ".join(f"{atom}." for atom in facts),
            f"#external {atoms('p', 1, numbers, numbers)[0]}. [{rng.choice(['free', 'true', 'false'])}]",
            "q(Y) :- p(X,Y), not s(X,_). h(f(X,Y),Y) :- p(X,Y). h(f(X,X),0) :- q(X)."]


class Body:
    def __init__(self, rng):
        self.rng, self.numeric, self.any = rng, set(), set()
        self.literals = self.pair() if rng.random() < 0.25 else [self.atom() for _ in range(rng.randint(2, 4))]
        self.literals += [self.check() for _ in range(rng.choice([0, 1, 1, 2, 3]))]
        rng.shuffle(self.literals)

    def binder(self):
        if self.rng.random() < 0.15:
            return self.rng.choice(["_", "_", "1", "k"])
        self.numeric.add(name := self.rng.choice("ABCDE"))
        return self.rng.choice([name] * 8 + [f"{name}+1", f"{name}-k", f"1+{name}"])

    def atom(self):
        name = self.rng.choice(["p", "p", "p", "e", "q", "-q", "s", "s", "h"])
        if name == "s":
            self.any.add(variable := self.rng.choice("UVW"))
            return f"s({self.binder()},{variable})"
        if name == "h":
            return f"h(f({self.binder()},{self.binder()}),{self.binder()})"
        return f"{name}({self.binder()})" if "q" in name else f"{name}({self.binder()},{self.binder()})"

    def pair(self):
        self.numeric |= set("AB")
        relation = self.rng.choice(RELATIONS)
        return self.rng.choice([["p(A,C)", "p(B,C)", f"A {relation} B"], ["p(A,C)", "p(B,D)", f"A {relation} B"],
                                ["p(A,C)", "p(B,D)", f"(A,C) {relation} (B,D)"],
                                ["p(A,C)", "p(B,D)", f"(A,C) {relation} (D,B)"],
                                ["p(A,C)", "p(B,C)", "e(A,D)", "e(B,D)", f"A {relation} B"],
                                ["p(A,C)", "p(B,D)", f"A {relation} B", f"A+C {self.rng.choice('<>')} B+1"],
                                ["s(A,U)", "s(B,V)", f"U {relation} V"]])

    def number(self, depth=2):
        if depth == 0 or self.rng.random() < 0.55:
            return self.rng.choice(sorted(self.numeric) * 4 + NUMBERS)
        a, b = self.number(depth - 1), self.number(depth - 1)
        return self.rng.choice([f"{a}+{b}", f"{a}-({b})", f"{a}*{b}", f"({a})/2", f"{a}\\3", f"|{a}|", f"-({a})",
                                f"~{a}", f"({a}&{b})", f"({a}?{b})", f"({a}^{b})", f"{a}+{b}", f"6/({a})"])

    def term(self):
        if not self.any or self.rng.random() < 0.4:
            return self.number()
        variable = self.rng.choice(sorted(self.any))
        return self.rng.choice([variable] * 8 + [f"f({variable})", f"({variable},{self.number(0)})", f"{variable}+0",
                                                 self.rng.choice(SYMBOLS)])

    def check(self):
        kind = self.rng.random()
        if kind < 0.2:
            return self.rng.choice([f"not p({self.number()},{self.number()})", f"not q({self.number()})",
                                    f"not s({self.number()},{self.term()})", f"p({self.number()},{self.number()})"])
        if kind < 0.35:
            name, value = self.rng.choice("AFG"), self.rng.choice([self.number(), "0..k", f"{self.number(0)}\\3..2"])
            self.numeric.add(name)
            return f"{name} = {value}"
        return f"{'not ' if self.rng.random() < 0.1 else ''}{self.term()} {self.rng.choice(RELATIONS)} {self.term()}"

    def __str__(self):
        return ", ".join(self.literals)


def statement(rng, share_of_constraints):
    body = Body(rng)
    if rng.random() < share_of_constraints:
        return f":- {body}."
    weight = rng.choice(["1", "2", "-1", f"{body.number(0)}\\4"] + sorted(body.any)[:1] * (rng.random() < 0.2))
    cost = f"{weight}@{rng.choice('001')}" + "".join(f",{body.term()}" for _ in range(rng.choice([0, 1, 1, 2])))
    return rng.choice([f":~ {body}. [{cost}]", f":~ {body}. [{cost}]", f":~ {body}, 1 {{ q(Z) }}. [{cost}]",
                       f"#maximize {{ {cost} : {body}; 1,0 : q(0) }}."])


def program(seed, share_of_constraints=0.6):
    rng = random.Random(seed)
    return "\n".join(rules(rng) + [statement(rng, share_of_constraints) for _ in range(rng.randint(1, 3))])
