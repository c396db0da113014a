"""Seeded generators of structured programs. clingo takes thousands of conflicts on most of them."""
import itertools
from dataclasses import dataclass
from random import Random
from typing import Callable, Iterable


@dataclass(frozen=True)
class Program:
    rules: str  # Their shown atoms determine an answer set.
    costs: str  # Rules for cost(WEIGHT, PRIORITY, TUPLE). The priorities are 1, 2 and so on.
    keys: str  # Rules for a few atoms key(K), on which to project and to minimise.
    slack: int = 0  # Few answer sets are within this distance of the optimum on every priority level.
    hard_without_costs: bool = True  # Otherwise only a bound on the costs makes it a search problem.


def facts(name: str, rows: Iterable[tuple[int, ...]]) -> str:
    return " ".join(f"{name}({','.join(map(str, row))})." for row in rows) + "\n"


def random_edges(dice: Random, vertices: int, count: int) -> list[tuple[int, int]]:
    return sorted(dice.sample(list(itertools.combinations(range(1, vertices + 1), 2)), count))


def weighted(dice: Random, rows: Iterable[tuple[int, ...]], most: int) -> list[tuple[int, ...]]:
    return [(*row, dice.randint(1, most)) for row in rows]


def numbered(count: int) -> list[tuple[int]]:
    return [(number,) for number in range(1, count + 1)]


def colouring(dice: Random) -> Program:
    """A graph with a hidden colouring, near the density at which four colours cease to be enough by chance."""
    size = dice.randint(105, 115)
    hidden = [dice.randrange(4) for _ in range(size + 1)]
    edges = [(a, b) for a, b in random_edges(dice, size, size * 13 // 2) if hidden[a] != hidden[b]]
    edges += random_edges(dice, size, dice.choice([0, 0, 0, 12]))
    return Program(
        facts("edge", edges) + f"""
        1 {{ colour(V, 1..4) }} 1 :- V = 1..{size}.
        :- edge(A, B), colour(A, C), colour(B, C).
        #show colour/2.""",
        facts("price", weighted(dice, numbered(size // 4), 9)) + "cost(W, 1, V) :- price(V, W), colour(V, 1).",
        "key(V) :- colour(V, C), colour(V + 1, C), V < 8.")


def pigeons(dice: Random) -> Program:
    """A flock that has too few holes, or just enough, hidden among pigeons with other holes."""
    flock, size = 8, 12
    holes = flock - dice.choice([0, 0, 0, 0, 0, 1])
    fits = [(pigeon, hole) for pigeon in range(1, size + 1) for hole in range(1, size + 1)
            if (hole <= holes and dice.random() < 0.85) or (pigeon > flock and hole > holes and dice.random() < 0.8)]
    return Program(
        facts("fits", weighted(dice, fits, 9)) + f"""
        1 {{ in(P, H) : fits(P, H, _) }} 1 :- P = 1..{size}.
        :- in(P, H), in(Q, H), P < Q.
        #show in/2.""",
        "cost(W, 1, P) :- in(P, H), fits(P, H, W).", f"key(H) :- in({size}, H).", slack=2)


def equations(dice: Random) -> Program:
    """Products modulo a number, as relations among variables with one value each."""
    size, modulus = 44, dice.choice([10, 12])
    planted = [dice.randrange(modulus) for _ in range(size + 1)]
    triples = [dice.sample(range(1, size + 1), 3) for _ in range(size + 1)]
    return Program(
        facts("equation", [(a, b, c, (planted[c] - planted[a] * planted[b]) % modulus) for a, b, c in triples]) + f"""
        1 {{ is(V, 0..{modulus - 1}) }} 1 :- V = 1..{size}.
        :- equation(A, B, C, K), is(A, X), is(B, Y), not is(C, (X * Y + K) \\ {modulus}).
        #show is/2.""",
        "cost(X - 3, 1 + V \\ 2, V) :- is(V, X).", "key(V) :- is(V, X), X > 4, V < 9.", slack=6)


def schur(dice: Random) -> Program:
    """Sum-free sets, which are interchangeable."""
    numbers = [(number,) for number in range(1, dice.randint(41, 43)) if number < 20 or dice.random() < 0.95]
    return Program(
        facts("number", numbers) + """
        1 { set(N, 1..4) } 1 :- number(N).
        :- set(A, S), set(B, S), set(A + B, S), A <= B.
        :- set(A, S), set(A + 1, S), A > 16.
        #show set/2.""",
        "cost(-1, 1, A) :- set(A, S), set(A + 3, S), A < 16.", "key(A) :- set(A, S), set(A + 2, S), A < 7.")


def tour(dice: Random) -> Program:
    """The cheapest Hamiltonian cycle."""
    size = dice.randint(15, 17)
    ring = dice.sample(range(1, size + 1), size)
    edges = set(random_edges(dice, size, 2 * size)) | set(zip(ring, ring[1:] + ring[:1]))
    arcs = sorted(edges | {(b, a) for a, b in edges})
    return Program(
        facts("arc", weighted(dice, arcs, 20)) + f"""
        1 {{ go(A, B) : arc(A, B, _) }} 1 :- A = 1..{size}.
        1 {{ go(A, B) : arc(A, B, _) }} 1 :- B = 1..{size}.
        reached(B) :- go(1, B). reached(B) :- reached(A), go(A, B).
        :- V = 1..{size}, not reached(V).
        #show go/2.""",
        "cost(W, 1, A) :- go(A, B), arc(A, B, W).", "key(A) :- go(A, B), A < B, A < 10.", 8, hard_without_costs=False)


def network(dice: Random) -> Program:
    """Terminals to be reached over arcs that exclude each other, in a graph too dense for vertex elimination."""
    size = dice.randint(76, 80)
    arcs = [dice.choice([(a, b), (b, a)]) for a, b in random_edges(dice, size, 4 * size)]
    arcs += [(number, number + 1) for number in range(1, size)]
    clashes = [(*dice.choice(arcs), *dice.choice(arcs)) for _ in range(int(len(arcs) * 8.3))]
    return Program(
        facts("arc", arcs) + facts("clash", clashes) + f"""
        {{ use(A, B) : arc(A, B) }} 1 :- B = 2..{size}.
        :- clash(A, B, C, D), use(A, B), use(C, D).
        reached(1). reached(B) :- reached(A), use(A, B).
        :- use(A, B), not reached(A).
        :- V = 1..{size}, V \\ 2 = 0, not reached(V).
        #show use/2.""",
        "cost(1, 1, B) :- use(A, B), B \\ 4 = 1.", "key(B) :- use(A, B), B \\ 2 = 1, B < 12.")


def links(dice: Random) -> Program:
    """Disjoint paths that join pairs of cells and fill a grid. They are cut from one path, so there is a solution."""
    side, pairs = 8, 4
    path = [row * side + (column if row % 2 else side - 1 - column) for row in range(side) for column in range(side)]
    for _ in range(2000):  # An end joins a neighbouring cell, and the path is cut behind that cell.
        path.reverse()
        place = dice.choice([at for at, cell in enumerate(path)
                             if abs(cell // side - path[0] // side) + abs(cell % side - path[0] % side) == 1])
        path[:place] = path[:place][::-1]
    cuts = [0, *sorted(dice.sample(range(4, side * side - 3, 4), pairs - 1)), side * side]
    return Program(
        facts("pair", [(path[start], path[end - 1]) for start, end in zip(cuts, cuts[1:])]) + f"""
        cell(0..{side * side - 1}).
        next(A, B) :- cell(A), cell(B), |A / {side} - B / {side}| + |A \\ {side} - B \\ {side}| = 1.
        1 {{ go(A, B) : next(A, B), not pair(B, _) }} 1 :- cell(A), not pair(_, A).
        :- cell(B), 2 {{ go(A, B) }}.
        from(S, S) :- pair(S, _). from(S, B) :- from(S, A), go(A, B).
        :- pair(S, T), not from(S, T).
        :- cell(A), not from(_, A).
        #show go/2.""",
        "cost(1 + A \\ 3, 1, A) :- go(A, A + 1).", "key(A) :- go(A, B), B > A, A \\ 8 = 3.", slack=2)


def contagion(dice: Random) -> Program:
    """The cheapest seeds that infect a graph, where two infected neighbours infect a vertex: loops through sums."""
    size = dice.randint(56, 60)
    return Program(
        facts("edge", random_edges(dice, size, size * 3 // 2)) + f"""
        near(A, B) :- edge(A, B). near(B, A) :- edge(A, B).
        {{ seed(1..{size}) }}.
        ill(V) :- seed(V). ill(V) :- V = 1..{size}, 2 {{ ill(U) : near(U, V) }}.
        :- V = 1..{size}, not ill(V).
        #show seed/1.""",
        facts("price", weighted(dice, numbered(size), 4)) + "cost(W + 3, 1, V) :- seed(V), price(V, W).",
        "key(V) :- seed(V), V < 10.", 1, hard_without_costs=False)


def planning(dice: Random) -> Program:
    """Tokens slide along the edges of a ring with chords, one at a time, to where a random walk took them."""
    size, tokens, steps = 10, 7, dice.randint(11, 12)
    edges = sorted({(place, place % size + 1) for place in range(1, size + 1)} | set(random_edges(dice, size, 4)))
    arcs = edges + [(b, a) for a, b in edges]
    places = list(range(1, tokens + 1))
    last = (0, 0)
    for _ in range(steps):
        moves = [(a, b) for a, b in arcs if a in places and b not in places]
        last = dice.choice([move for move in moves if move != last[::-1]] or moves)
        places[places.index(last[0])] = last[1]
    return Program(
        facts("arc", weighted(dice, sorted(set(arcs)), 3)) + facts("goal", enumerate(places, 1)) + f"""
        step(1..{steps}). at(X, X, 0) :- goal(X, _).
        1 {{ move(A, B, T) : arc(A, B, _) }} 1 :- step(T).
        :- move(A, B, T), not at(_, A, T - 1).
        :- move(A, B, T), at(X, B, T - 1).
        left(A, T) :- move(A, B, T).
        at(X, B, T) :- at(X, A, T - 1), move(A, B, T).
        at(X, A, T) :- at(X, A, T - 1), not left(A, T), step(T).
        :- goal(X, A), not at(X, A, {steps}).
        #show move/3.""",
        "cost(W, 1, T) :- move(A, B, T), arc(A, B, W), T \\ 3 > 0.", "key(A) :- left(A, 1..2).")


def knapsack(dice: Random) -> Program:
    """Two capacities, and values that follow the weights closely."""
    size = dice.randint(19, 21)
    items = weighted(dice, weighted(dice, numbered(size), 40), 40)
    return Program(
        facts("item", [(item, a, b, (a + b) // 4 + dice.randint(1, 4)) for item, a, b in items]) + f"""
        {{ take(I) }} :- item(I, _, _, _).
        :- #sum {{ W, I : take(I), item(I, W, _, _) }} > {9 * size}.
        :- #sum {{ W, I : take(I), item(I, _, W, _) }} > {10 * size}.
        #show take/1.""",
        "cost(-V, 2, I) :- take(I), item(I, _, _, V). cost(I \\ 3, 1, I) :- take(I).",
        "key(I) :- take(I), I < 9.", 3, hard_without_costs=False)


def cover(dice: Random) -> Program:
    """A set cover with three priority levels, and a long sum that limits the choice."""
    sets, elements = 40, dice.randint(45, 50)
    members = [(chosen, element) for element in range(1, elements + 1) for chosen in dice.sample(range(1, sets + 1), 3)]
    return Program(
        facts("member", members) + facts("set", weighted(dice, numbered(sets), 9)) + """
        { use(S) } :- set(S, _).
        :- member(_, E), not use(S) : member(S, E).
        :- #sum { 10 - W, S : use(S), set(S, W) } > 70.
        #show use/1.""",
        "cost(1, 3, S) :- use(S). cost(W / 4, 2, S) :- use(S), set(S, W). cost(-1, 1, S) :- use(S), S \\ 4 = 0.",
        "key(S) :- use(S), S < 10.", 1, hard_without_costs=False)


def saturation(dice: Random) -> Program:
    """There are values for the outer variables such that some term holds for all values of the inner: head cycles."""
    outer, inner = 20, 22
    terms = [(term, variable, dice.randint(0, 1)) for term in range(dice.randint(135, 145))
             for variable in [dice.randint(1, outer), *dice.sample(range(outer + 1, outer + inner + 1), 3)]]
    prices = weighted(dice, numbered(outer), 9)
    # For a conditional literal, the grounder puts auxiliary atoms into the head cycle.
    term_holds = dice.choices(["term(T, _, _), is(V, X) : term(T, V, X)",
                               "term(T, A, W), term(T, B, X), term(T, C, Y), term(T, D, Z), A < B, B < C, C < D, "
                               "is(A, W), is(B, X), is(C, Y), is(D, Z)"], weights=[1, 2])[0]
    return Program(
        facts("term", terms) + f"""
        inner({outer + 1}..{outer + inner}).
        is(V, 0); is(V, 1) :- V = 1..{outer + inner}.
        holds :- {term_holds}.
        is(V, 0..1) :- inner(V), holds.
        :- not holds.
        set(V) :- is(V, 1), not inner(V).
        #show set/1.""",
        facts("price", prices) + "cost(W, 1, V) :- set(V), price(V, W).",
        "key(V) :- set(V), V < 7.", slack=3)


def feedback(dice: Random) -> Program:
    """The cheapest arcs whose removal leaves a graph acyclic, said with #edge."""
    size = dice.randint(14, 16)
    arcs = [dice.choice([(a, b), (b, a)]) for a, b in random_edges(dice, size, 4 * size + 4)]
    return Program(
        facts("arc", weighted(dice, arcs, 4)) + """
        { cut(A, B) } :- arc(A, B, _).
        #edge (A, B) : arc(A, B, _), not cut(A, B).
        #show cut/2.""",
        "cost(W, 1, (A, B)) :- cut(A, B), arc(A, B, W).", "key(A) :- cut(A, B), A < 10.", 2, hard_without_costs=False)


FAMILIES: dict[str, Callable[[Random], Program]] = {
    family.__name__: family
    for family in (colouring, pigeons, equations, schur, tour, network, links, contagion, planning, knapsack, cover,
                   saturation, feedback)}
