#!/usr/bin/env python3
"""Draw a race of bench/race.py as SVG. It takes the same arguments, and runs what is not stored yet.

cactus: how many instances each solver solves within a time.
scatter: the first solver's time against the second's, a point for each instance.
costs: the best cost on the highest level over time, a panel for each instance.
"""
import argparse
import math
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from racing import race

SHORTEST = 0.01


def cactus(held: race.Race, limit: float) -> Figure:
    figure = Figure(figsize=(6.4, 4), layout="constrained")
    axes = figure.subplots()
    for name in held.results:
        times = sorted(result.seconds for result in held.of(name) if result.solved)
        axes.plot(range(1, len(times) + 1), times, marker="o", markersize=3, label=f"{name}: {len(times)}")
    axes.set(xlabel=f"instances solved, of {len(held.instances)}", ylabel="seconds for each", ylim=(0, limit))
    axes.grid(alpha=0.3)
    axes.legend()
    return figure


def scatter(held: race.Race, limit: float) -> Figure:
    figure = Figure(figsize=(5, 5), layout="constrained")
    axes = figure.subplots()
    first, second = list(held.results)[:2]
    for kind, instances in held.grouped("kind").items():
        xs, ys = ([max(SHORTEST, result.par2) for result in held.of(name, instances)] for name in (first, second))
        axes.scatter(xs, ys, s=22, alpha=0.6, label=kind)
    span = (SHORTEST / 1.5, 3 * limit)
    axes.plot(span, span, color="grey", linewidth=0.8)
    axes.axhline(limit, color="grey", linestyle=":")
    axes.axvline(limit, color="grey", linestyle=":")
    axes.set(xscale="log", yscale="log", xlim=span, ylim=span, xlabel=f"{first}, seconds", ylabel=f"{second}, seconds",
             title="beyond a dotted line: unsolved")
    axes.legend(loc="upper left")
    return figure


def costs(held: race.Race, limit: float) -> Figure:
    columns = min(3, len(held.instances))
    rows = math.ceil(len(held.instances) / columns)
    figure = Figure(figsize=(3.2 * columns, 2.6 * rows), layout="constrained")
    for place, instance in enumerate(held.instances, 1):
        axes = figure.add_subplot(rows, columns, place)
        for name, results in held.results.items():
            result = results[instance.key]
            points = [(max(SHORTEST, moment), cost[0]) for moment, cost in result.costs]
            points += [(min(result.seconds, limit), cost) for _, cost in points[-1:]]
            axes.step([x for x, _ in points], [y for _, y in points], where="post", label=name,
                      marker="*" if result.solved else "", markersize=10, markevery=[-1])
        axes.set(xscale="log", xlim=(SHORTEST, 1.3 * limit), xlabel="seconds", ylabel="cost")
        axes.set_title(f"{instance.family}\n{instance.name}", fontsize=8)
    figure.axes[0].legend(fontsize=8, title="star: proved optimal", title_fontsize=8)
    return figure


def main() -> int:
    plots = {"cactus": cactus, "scatter": scatter, "costs": costs}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("plot", choices=plots)
    parser.add_argument("output", type=Path)
    race.add_contestants(parser)
    race.add_options(parser)
    options = parser.parse_args()
    if options.plot == "scatter" and len(options.solvers) != 2:
        parser.error("a scatter plot takes two solvers")
    held = race.hold(options.folder, dict(options.solvers), options)
    matplotlib.rcParams["svg.fonttype"] = "none"
    plots[options.plot](held, options.time).savefig(options.output)
    return 0


if __name__ == "__main__":
    race.run_main(main)
