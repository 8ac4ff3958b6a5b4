"""Times `normcheck check FOLDER` as a user runs it, start-up included, and prints Markdown tables.

    python benchmarks/batch_speed.py [formats] [growth] [series] [--files 2000]
    python benchmarks/batch_speed.py --beside OTHER_RELEASE/.venv/bin/python

Memory is the peak of the proportional set sizes of all its processes, summed (Linux; elsewhere resident sizes).
"""

import argparse
import csv
import os
import statistics
import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
from batch_designs import examples_of, write_designs
from bytecode import cache_bytecode

from normcheck.batch.choices import Format
from normcheck.rulebase.catalogue import series_ids

MAIN_SERIES = "ke-01-56"
SECONDS_A_SERIES = 10
TRIAL_FILES = 20
ROUNDS = 5
ROUNDS_BESIDE = 3


@dataclass(frozen=True)
class Run:
    files: int
    seconds: float
    cpu_seconds: float
    megabytes: float

    def cells(self) -> str:
        rate, cost = self.files / self.seconds, 1000 * self.cpu_seconds / self.files
        return f"{self.files} | {self.seconds:.1f} | {rate:.0f} | {cost:.1f} | {self.megabytes:.0f} |"


def timed(folder: Path, format: str, python: str = sys.executable) -> Run:
    output = folder.with_name(f"summary{Format(format).suffix}")
    command = [python, "-m", "normcheck", "check", folder, "--format", format, "-o", output]
    before, start, peak = os.times(), time.perf_counter(), 0
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            parent = psutil.Process(process.pid)
            sizes = [each.memory_full_info() for each in (parent, *parent.children())]
            peak = max(peak, sum(getattr(size, "pss", size.rss) for size in sizes))
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.5)
    seconds, after = time.perf_counter() - start, os.times()
    if process.returncode not in (0, 1, 3):
        sys.exit(f"not every design of {folder.name} was checked: exit status {process.returncode}")
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return Run(len(list(folder.iterdir())), seconds, cpu, peak / 2**20)


def designs(scratch: Path, series: str, count: int) -> Path:
    folder = scratch / f"{series}-{count}"
    if not folder.exists():
        write_designs(folder, series, count)
    return folder


def heading(first: str) -> None:
    print(f"\n| {first} | Files | Seconds | Designs a second | CPU ms a design | Memory, MB |\n{'|---' * 6}|")


def formats(scratch: Path, files: int) -> None:
    """The formats take turns, since a shared machine's speed drifts. The median run of each is given."""
    folder, names = designs(scratch, MAIN_SERIES, files), ("text", "csv", "junit", "xlsx", "jsonl")
    rounds = [[timed(folder, format) for format in names] for _ in range(ROUNDS)]
    heading("Format")
    spreads = []
    for format, runs in zip(names, zip(*rounds, strict=True), strict=True):
        fastest, *_, slowest = ordered = sorted(runs, key=lambda run: run.seconds)
        print(f"| `{format}` | {ordered[ROUNDS // 2].cells()}")
        spreads.append(f"{format} {files / slowest.seconds:.0f}–{files / fastest.seconds:.0f}")
    print("\nDesigns a second, slowest and fastest run:", ", ".join(spreads))
    with (scratch / "summary.csv").open(encoding="utf-8-sig", newline="") as table:
        print("\nVerdicts:", dict(Counter(row["verdict"] for row in csv.DictReader(table))))


def growth(scratch: Path, _files: int) -> None:
    heading("Format")
    for format in ("csv", "jsonl"):
        for count in (1000, 3000, 10_000):
            print(f"| `{format}` | {timed(designs(scratch, MAIN_SERIES, count), format).cells()}", flush=True)


def series(scratch: Path, files: int) -> None:
    heading("Series, as `csv`")
    for name in filter(examples_of, series_ids()):
        count = TRIAL_FILES
        while (
            run := timed(designs(scratch, name, count), "csv")
        ).seconds < SECONDS_A_SERIES and count < files:
            count = min(files, count * 5)
        print(f"| `{name}` | {run.cells()}", flush=True)


def beside(scratch: Path, files: int, other: str) -> None:
    """Both releases take turns on designs made from the other's examples, which both can read.

    A first round only fills the caches.
    """
    print(
        "\n| Series | Format | Files | Designs a second | In the other release | Times as fast |\n"
        + "|---" * 6
        + "|"
    )
    for name in series_ids():
        count = files if name == MAIN_SERIES else files // 4
        folder = scratch / name
        subprocess.run(
            [other, Path(__file__).with_name("batch_designs.py"), folder, name, str(count)], check=True
        )
        for format in ("csv", "text", "jsonl") if name == MAIN_SERIES else ("csv",):
            rounds = [
                [timed(folder, format, python).seconds for python in (sys.executable, other)]
                for _ in range(1 + ROUNDS_BESIDE)
            ][1:]
            ours, theirs = (count / statistics.median(runs) for runs in zip(*rounds, strict=True))
            print(
                f"| `{name}` | `{format}` | {count} | {ours:.0f} | {theirs:.0f} | {ours / theirs:.1f} |",
                flush=True,
            )


def main() -> None:
    tables = {table.__name__: table for table in (formats, growth, series)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", metavar="|".join(tables))
    parser.add_argument("--files", type=int, default=2000)
    parser.add_argument("--beside", metavar="PYTHON", help="compare with the release that this Python has")
    arguments = parser.parse_args()
    if not set(arguments.tables) <= tables.keys():
        parser.error(f"the tables are {', '.join(tables)}")
    print(
        f"Python {sys.version.split()[0]}, {os.cpu_count()} cores, load {psutil.getloadavg()[0]:.1f} at the start"
    )
    cache_bytecode()
    with TemporaryDirectory() as scratch:
        if arguments.beside:
            beside(Path(scratch), arguments.files, arguments.beside)
        for name in arguments.tables or (() if arguments.beside else tables):
            tables[name](Path(scratch), arguments.files)


if __name__ == "__main__":
    main()
