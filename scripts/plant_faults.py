#!/usr/bin/env python3
"""Plant faults in a copy of the source, one at a time, and see that a test notices each."""
import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
JOBS = str(len(os.sched_getaffinity(0)))
FAULTS = [
    ("translate/ranking.cpp", "std::bit_width(atoms.size())", "std::bit_width(atoms.size() / 4)"),
    ("translate/ranking.cpp", "theory_.all({completion_.holds(premise), test(premise)})", "test(premise)"),
    ("translate/elimination.cpp", "!arcs[out], arcs[shortcut]", "!arcs[out], !arcs[shortcut]"),
    ("translate/loop_formula.cpp", "if (!std::ranges::binary_search(set, other))", "if (other != set[0])"),
    ("circuit/counter_encode.cpp", "2 * least - (parts_[part].tare ? 1 : 0)", "2 * least"),
    ("rewrite/simplify.cpp", "return known_.facts[literal.id()] ||", "return !literal.constant() ||"),
    ("lemmas/counting/assignment.cpp", "if (matching.is_empty(hole)) put",
     "if (matching.is_empty(hole) && hole > 99) put"),
    ("lemmas/supports.cpp", "cell.derived && exclusive &&", "cell.derived && (exclusive || derives) &&"),
    ("lemmas/counting/contests.hpp", "std::cmp_equal(", "std::cmp_less_equal("),
    ("lemmas/states/lanes.cpp", "if (ids.size() == 1) learn", "if (ids.size() <= 2) learn"),
    ("enumerate/descent.cpp", "core_.take_kept_size()", "trail.size()"),
    ("enumerate/descent.cpp", "step.name ^ !step.last", "!step.name"),
    ("oracle/oracle.cpp", "catch (Interrupted const&)", "catch (std::bad_cast const&)"),
    ("program/implications.cpp", "other != literal && place != 0", "place != 0"),
    ("optimize/cores.cpp", "lower_ + soft.weight <= upper", "lower_ + soft.weight < upper"),
    ("optimize/cores.cpp", "upper - one.lower))", "upper - one.lower - 1))"),
    ("oracle/splitter.cpp", "only_the_cube ? Verdict::unknown : verdict", "verdict"),
    ("enumerate/minimal.cpp", "candidate->set + 1", "sets_.size()"),
    ("direct/clause_store.cpp", "(!other, Reason::pair(!lit))", "(!other, Reason::pair(!groups_[group][0]))"),
    ("direct/sums.cpp", "counted[count].weight <= excess", "counted[count].weight <= excess + 1"),
    ("direct/sums.cpp", "if (weight < gap) break;", "if (weight + 1 < gap) break;"),
    ("direct/source_pointers.cpp", "&premise != &head && ", "premise.source != id && "),
    ("direct/source_pointers.cpp", "trail_.is_false(part.lit)) cause_lits_", "part.lit.constant()) cause_lits_"),
    ("direct/source_pointers.cpp", "parked_.back().first > trail_", "parked_.back().first > 3 + trail_"),
    ("direct/analysis.cpp", "if (reason.kind == Reason::decision) return false;", "if (reason.kind == 0) return true;"),
    ("engine/native_sums.cpp", "side.whole - bound + 1", "side.whole - bound"),
    ("engine/native_sums.cpp", "encode(core_, height, out,", "encode(core_, height - 1, out,"),
    ("direct/order.cpp", "score(heap_[0]) >= queued_score_", "score(heap_[0]) >= 0"),
    ("local/network.cpp", "bound = whole - bound + 1;", "bound = whole - bound;"),
    ("direct/acyclicity.cpp", "ranks_[vertex] < why.count;", "ranks_[vertex] != 1;"),
    ("direct/linears.cpp", "cycles_.push_back(constraints_[closing].condition);", "(void)closing;"),
    ("direct/linear_reasons.cpp", "-constraints_[id].bound - 1", "-constraints_[id].bound"),
    ("oracle/premises.cpp", "given_.assign(assumptions.begin(), assumptions.end());", "given_.clear();"),
    ("lemmas/symmetry/program_graph.cpp", "literal.negated() ? -weight : weight", "weight"),
    ("linear/lp_propagator.cpp", "weight - proof.slack - 1", "weight - proof.slack + proof.scale"),
    ("linear/capacity_rows.cpp", "part.premises = core_.causes_up_to(root, implied);", ""),
    ("linear/probing_cuts.cpp", "lp_.append_premises(place, lifted.premises);", ""),
    ("linear/combination.cpp", "(multiplier < 0 && !any_sign)", "(multiplier < -99 && !any_sign)"),
    ("joins/comparisons.cpp", "looks_down == ((allowed & equal) != 0)", "looks_down"),
    ("joins/comparisons.cpp", "other.literals[*twin] != one.literals[row]", "false"),
    ("joins/windows.cpp", "middle - 1, first, helpers", "first, first, helpers"),
    ("joins/helpers.cpp", "certain > 1 ? Literal::always()", "certain > 0 ? Literal::always()"),
    ("joins/arithmetic.hpp", "return wrapped(a + b)", "return a + b"),
    ("joins/buckets.cpp", "(kept | variables_of(bucket.outside))", "(kept & variables_of(bucket.outside))"),
    ("joins/values.cpp", "one.kind < other.kind", "one.kind > other.kind"),
    ("joins/join.cpp", "return literal != Literal::never();", "return true;"),
    ("joins/matcher.cpp", "is_upper != is_strict ? 1 : 0", "is_upper ? 0 : 1"),
    ("joins/holding.cpp", "adds ? Kind::subtract : Kind::add", "Kind::add"),
    ("joins/holding.cpp", "? -first_symbol : next++", "? -first_symbol : next"),
    ("direct/join_propagator.cpp", "entered_.back().place >= read_", "entered_.back().place > read_"),
    ("count/components.cpp", "is_supported_[literal.id()] || !structure_", "!literal.negated() || !structure_"),
    ("count/components.cpp", "static_cast<std::uint64_t>(rule_states_[id].missing)", "0"),
    ("count/circuit.cpp", "wins(ticket, count * other->second)", "wins(ticket, count * count * other->second)"),
]
ALL_TESTS = r"^Random\.|^Oracles|^Samples|test_joins|test_held_back"
# These run before all the others, which saves most of the time. The first entry that starts the file's path counts.
LIKELY_TESTS = {
    "count/": ["CountsAndShares|ComponentsCount|^Samples"],
    "direct/acyclicity": ["Acyclicity"],
    "direct/join": ["test_held_back"],
    "direct/linear": ["IntegersAgree"],
    "direct/order": ["ADecisionTakes"],
    "direct/source": ["SourcePointers"],
    "direct/": ["NativeSums"],
    "engine/": ["NativeSums"],
    "enumerate/minimal": ["MinimalSet"],
    "joins/holding": ["test_held_back"],
    "joins/matcher": ["test_held_back"],
    "joins/": ["test_joins", "test_held_back"],
    "lemmas/counting": ["CountingLemmas"],
    "lemmas/states": ["Exclusions"],
    "lemmas/supports": ["SupportLemmas"],
    "lemmas/symmetry": ["SymmetricPrograms"],
    "linear/": ["Relaxation"],
    "local/": ["LocalSearch"],
    "optimize/": ["BoundsFromCores"],
    "oracle/": ["^Oracles", "EmbeddedSolver"],
    "translate/": ["EachLoopStrategy|VertexElimination|LoopFormulas"],
    "": ["EmbeddedSolver"],
}


def first_failure(copy: Path, patterns: list[str]) -> str | None:
    """Builds the copy, and returns the name of a test that fails."""
    subprocess.run(["cmake", "--build", copy / "build", "--parallel", JOBS, "--target", "bvasp_tests", "bvasp"],
                   check=True, stdout=subprocess.DEVNULL)
    for pattern in patterns:
        tests = subprocess.run(["ctest", "--test-dir", copy / "build", "-R", pattern, "--stop-on-failure",
                                "--no-tests=error", "--parallel", JOBS], capture_output=True, text=True)
        if tests.returncode != 0:
            failure = re.search(r"FAILED:\s+\d+ - (.*)", tests.stdout)
            if not failure:
                sys.exit(f"ctest -R '{pattern}': {tests.stderr}")
            return failure[1]
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Further arguments go to CMake.")
    parser.add_argument("--match", default="", help="only faults in files whose path holds one of these words")
    options, for_cmake = parser.parse_known_args()
    faults = [fault for fault in FAULTS if any(word in fault[0] for word in options.match.split(","))]
    if not faults:
        parser.error("no fault fits --match")
    with tempfile.TemporaryDirectory() as folder:
        leave_out = shutil.ignore_patterns("build", "build-*", ".git")
        copy = Path(shutil.copytree(ROOT, Path(folder) / "bvasp", ignore=leave_out))
        subprocess.run(["cmake", "-S", copy, "-B", copy / "build", "-DBVASP_MPI=OFF",
                        f"-DBVASP_PYTHON={ROOT}/build/venv/bin/python", *for_cmake], check=True,
                       stdout=subprocess.DEVNULL)
        if failure := first_failure(copy, [ALL_TESTS]):
            sys.exit(f"without any fault: {failure}")
        missed = 0
        for name, right, wrong in faults:
            path = copy / "src" / name
            text = path.read_text()
            if right not in text:
                sys.exit(f"{name} no longer has: {right}")
            path.write_text(text.replace(right, wrong))
            likely = next(tests for start, tests in LIKELY_TESTS.items() if name.startswith(start))
            failure = first_failure(copy, [*likely, ALL_TESTS])
            path.write_text(text)
            missed += failure is None
            print(f"{name}: {right}\n    {failure or 'MISSED'}", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
