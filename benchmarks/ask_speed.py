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

RUNS = 5


def timed(cache: str) -> tuple[float, float]:
    def processor() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    command = [sys.executable, "-m", "normcheck", "ask", "Какой зазор нужен между отсеками?"]
    start, used = time.perf_counter(), processor()
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"XDG_CACHE_HOME": cache})
    return time.perf_counter() - start, processor() - used


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        print("first question: {:.2f} s, of which processor {:.2f} s".format(*timed(folder)))
        medians = map(statistics.median, zip(*(timed(folder) for _ in range(RUNS)), strict=True))
        print("later ones: {:.2f} s, of which processor {:.2f} s".format(*medians))
