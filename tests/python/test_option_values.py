"""The checks on the values of clasp's options, beside clingo's own parser."""
import random
import unittest

import clingo

from bvasp import _native

NUMBERS = "0 1 2 3 +2 20 100 0.7 +1.5 -1 umax imax 0x10".split()
SWITCHES = "no off false yes on true".split()
SCHEDULES = "F L x * + D fixed luby add d e l es ls n r b br rb"
# Each option with the words that clingo's help gives for it.
WORDS = {
    "configuration": "auto frumpy jumpy tweety handy crafty trendy many", "share": "auto problem learnt all",
    "sat-prepro": "iter=2 occ:25 time=9 frozen=1 size=4 clause=4", "eq": "",
    "trans-ext": "all choice card weight scc integ dynamic", "global-restarts": SCHEDULES,
    "distribute": "all short conflict loop global local", "integrate": "all unsat gp active ring cube cubex",
    "opt-strategy": "bb usc lin hier inc dec oll one k pmres disjoint succinct stratify",
    "opt-usc-shrink": "lin inv bin rgs exp min", "opt-heuristic": "sign model", "lookahead": "atom body hybrid",
    "heuristic": "Berkmin Vmtf Vsids Domain Unit None auto", "score-res": "auto min set multiset",
    "score-other": "auto loop all", "vsids-progress": "", "save-progress": "", "init-watches": "rnd first least",
    "update-mode": "propagate conflict", "acyc-prop": "", "partial-check": "", "sign-def-disj": "asp pos neg rnd",
    "rand-prob": "", "forget-on-step": "varScores signs lemmaScores lemmas", "otfs": "", "reverse-arcs": "",
    "strengthen": "local recursive all short binary", "update-lbd": "less glucose pseudo",
    "contraction": "decisionSeq allUIP dynamic", "loops": "common distinct shared", "restarts": SCHEDULES,
    "reset-restarts": "repeat disable", "counter-restarts": "", "block-restarts": SCHEDULES, "shuffle": "",
    "deletion": "basic sort ipSort ipHeap activity lbd mixed", "del-grow": SCHEDULES, "del-cfl": SCHEDULES,
    "del-init": "", "del-estimate": "", "del-max": "", "del-glue": "", "del-on-restart": "",
    # These take effect.
    "stats": "", "seed": "", "models": "", "parallel-mode": "compete split", "solve-limit": "", "rand-freq": "",
    "project": "auto show project", "opt-mode": "opt enum optN ignore", "opt-stop": "", "sign-def": "asp pos neg rnd",
    "dom-mod": "level pos true neg false init factor all scc hcc disj opt show",
}


def quiet_clingo(words):
    clingo.Control(words, logger=lambda *_: None)


def accepts(parser, word):
    try:
        parser([word])
    except RuntimeError:
        return False
    return True


def values_that_clingo_takes(name):
    """Grows each accepted list, and some that lack their later items, by one more item."""
    dice = random.Random(name)
    items = NUMBERS + SWITCHES + WORDS[name].split() + WORDS[name].upper().split()[:1]
    # clingo also passes over a "no" at the end of a list of bounds, which we refuse.
    later = NUMBERS if name in ("opt-mode", "opt-stop") else items
    taken, candidates = [], items
    for length in range(1, 6):
        good = [value for value in candidates if accepts(quiet_clingo, f"--{name}={value}")]
        taken += good
        starts = dice.sample(good, min(len(good), 6))
        if WORDS[name] == SCHEDULES and length < 4:
            starts += [one for one in ("x", "+", "D", "L", "x,100", "+,100", "D,100", "2,x", "2,x,100", "2,2,L")
                       if one.count(",") == length - 1]
        candidates = [f"{start},{item}" for start in starts for item in later]
    return taken


class OptionValues(unittest.TestCase):
    def test_what_clingo_takes_passes(self):
        for name in WORDS:
            with self.subTest(name):
                values = values_that_clingo_takes(name)
                self.assertTrue(values)
                self.assertEqual([one for one in values if not accepts(_native.Settings, f"--{name}={one}")], [])

    def test_the_name_of_a_file_does_not(self):
        for name in [*WORDS, "tester", "backprop", "propagate", "add-mutexes"]:
            for value in ("encoding.lp", "1.lp", "instance", __file__):
                self.assertFalse(accepts(_native.Settings, f"--{name}={value}"), (name, value))
