"""The time of `normcheck ask` in a new process: with no index stored, and then with one.

    python benchmarks/ask_speed.py

It points the cache at an empty folder through XDG_CACHE_HOME, so it is for Linux.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time

from bytecode import cache_bytecode

RUNS = 3
LISTED, ANSWERED = (
    "Кто разбивает закладные для стен?",
    "Можно ли отсек 84 м при 8 баллах на двухветвевых колоннах?",
)


def timed(question: str, cache: str) -> tuple[float, float]:
    def processor() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    command = [sys.executable, "-m", "normcheck", "ask", question]
    start, used = time.perf_counter(), processor()
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"XDG_CACHE_HOME": cache})
    return time.perf_counter() - start, processor() - used


def report(name: str, runs: list[tuple[float, float]]) -> None:
    wall, processor = map(statistics.median, zip(*runs, strict=True))
    print(f"{name}: {wall:.2f} s, of which processor {processor:.2f} s")


if __name__ == "__main__":
    cache_bytecode()
    with tempfile.TemporaryDirectory() as folder:
        timed(ANSWERED, folder)
        report("first question", [timed(ANSWERED, f"{folder}/{run}") for run in range(RUNS)])
        report("later, a list of provisions", [timed(LISTED, folder) for _ in range(RUNS)])
        report("later, a yes or no", [timed(ANSWERED, folder) for _ in range(RUNS)])
