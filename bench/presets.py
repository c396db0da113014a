#!/usr/bin/env python3
"""Race solvers against the best of clasp's presets, row by row, each with bb and with usc on optimisations.

    bench/presets.py FOLDER bvasp='build/bvasp -q2,0' --cpu

The options and the report are those of race.py. A row that no preset solves takes five or ten times the limit, so
--lead can stop the presets soon after the first solver has finished.
"""
import argparse
from concurrent.futures import ThreadPoolExecutor

from racing import output, presets, race
from racing.instances import Instance, ground
from racing.runs import Limits, Result

PEER = "presets"
SHORTEST_RUN = 0.2


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    race.add_contestants(parser)
    race.add_options(parser)
    output.add_options(parser)
    parser.add_argument("--clasp", default="clasp", help="the command for clasp")
    parser.add_argument("--lead", type=float, help="stop each preset at this many times the first solver's time. "
                        "Such a row counts as unsolved in that time, which understates the lead")
    options = parser.parse_args()
    store = race.open_store(options)
    held = race.hold(options.folder, dict(options.solvers), options, shared=store)
    first = next(iter(held.results.values()))

    def best_preset(instance: Instance) -> Result:
        program = ground(options.folder, instance, options.work / "ground")

        def run(command: str, seconds: float) -> Result:
            limits = Limits(seconds, options.memory, options.cpu)
            return store.cut_to(command, instance.key, limits) or race.run_and_store(
                store, command, command, instance, program, limits)

        limit = options.time
        if options.lead and first[instance.key].solved:
            limit = min(limit, max(SHORTEST_RUN, options.lead * first[instance.key].seconds))
        return presets.best_of(presets.commands(options.clasp, instance), limit, run)

    pool = ThreadPoolExecutor(options.jobs)
    try:
        held.results = {PEER: {best.instance: best for best in pool.map(best_preset, held.instances)}} | held.results
    finally:
        pool.shutdown(cancel_futures=True)
    return output.print_all(held, options)


if __name__ == "__main__":
    race.run_main(main)
