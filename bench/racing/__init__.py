"""The parts of the benchmark runner: instances, runs, stored results, reports and cliffs."""
