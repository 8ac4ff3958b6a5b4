"""A cold `normcheck check`, beside the bare import of its four large libraries and beside another release.

python benchmarks/cold_start.py [--beside OTHER/.venv/bin/python]
"""

import argparse
import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path

from bytecode import cache_bytecode

RUNS = 15
DESIGN = Path(__file__).resolve().parents[1] / "rules" / "ke-01-56" / "examples" / "ke-01-56-warehouse.yaml"
IMPORTS = "import numpy, pydantic, jinja2, networkx"
CHECK = ["-m", "normcheck", "check", str(DESIGN)]


def timed(command: list[str]) -> tuple[float, float]:
    """Wall and processor seconds of one new process."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", metavar="PYTHON", help="compare with the release that this Python has")
    other = parser.parse_args().beside
    commands = {IMPORTS: [sys.executable, "-c", IMPORTS], "normcheck check": [sys.executable, *CHECK]}
    if other:
        commands["the same in the other release"] = [other, *CHECK]
    cache_bytecode()
    # They take turns, so that a busy machine slows all alike. The first round only warms the caches.
    rounds = [[timed(command) for command in commands.values()] for _ in range(RUNS + 1)][1:]
    print(f"Medians of {RUNS} runs")
    for name, runs in zip(commands, zip(*rounds, strict=True), strict=True):
        wall, processor = (statistics.median(times) for times in zip(*runs, strict=True))
        print(f"{name:42} {wall:.3f} s wall, {processor:.3f} s processor")


if __name__ == "__main__":
    main()
