"""A cold `normcheck check` beside the bare import of its four large libraries.

Usage: python benchmarks/cold_start.py
"""

import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path

RUNS = 15
DESIGN = Path(__file__).resolve().parents[1] / "rules" / "ke-01-56" / "examples" / "ke-01-56-warehouse.yaml"
COMMANDS = {
    "import numpy, pydantic, jinja2, networkx": ["-c", "import numpy, pydantic, jinja2, networkx"],
    "normcheck check": ["-m", "normcheck", "check", str(DESIGN)],
}


def timed(arguments: list[str]) -> tuple[float, float]:
    """Wall and processor seconds of one new process."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    # The two take turns, so that a busy machine slows both alike. The first round only warms the disk cache.
    rounds = [[timed(arguments) for arguments in COMMANDS.values()] for _ in range(RUNS + 1)][1:]
    medians = [
        [statistics.median(times) for times in zip(*runs, strict=True)] for runs in zip(*rounds, strict=True)
    ]
    for name, (wall, processor) in zip(COMMANDS, medians, strict=True):
        print(f"{name:42} {wall:.3f} s wall, {processor:.3f} s processor")
    print(f"ratio of the medians of {RUNS} runs: {medians[1][0] / medians[0][0]:.2f} wall")


if __name__ == "__main__":
    main()
