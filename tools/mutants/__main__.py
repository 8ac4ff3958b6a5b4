"""python -m tools.mutants [SERIES] [--only TEXT] [--calculations [--sample N]]"""

import argparse
import os
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Annotated

from pydantic import RootModel, StringConstraints

from normcheck.audit.cases import load_cases
from normcheck.audit.redundancy import checks_of
from normcheck.errors import ProductFault
from normcheck.knowledge.datafiles import read_data
from normcheck.rulebase.catalogue import rule_base, series_ids
from tools import tests_of
from tools.mutants.hunt import Score, calculations_tried, score, survivors_of
from tools.mutants.mutations import Mutant, mutants_of

TARGET = 0.95
Equivalents = RootModel[dict[str, Annotated[str, StringConstraints(min_length=1)]]]


def run(series: str, only: str) -> Score:
    try:
        base = rule_base(series)
        cases = load_cases(base)
        record = tests_of(base) / "equivalent-mutants.yaml"
        equivalents = read_data(record, Equivalents)[0].root if record.exists() else {}
    except ProductFault as fault:
        raise SystemExit(str(fault)) from None
    mutants = [mutant for mutant in mutants_of(base) if only in f"{mutant.place} {mutant.name}"]
    if only:
        equivalents = {m.name: equivalents[m.name] for m in mutants if m.name in equivalents}
    return score(series, mutants, survivors_of(base, cases, checks_of(base), mutants), equivalents)


def run_calculations(series: str, only: str, sample: int | None) -> Score:
    def choose(mutants: list[Mutant]) -> list[Mutant]:
        wanted = [mutant for mutant in mutants if only in f"{mutant.place} {mutant.name}"]
        return random.Random(series).sample(wanted, min(sample, len(wanted))) if sample else wanted

    base = rule_base(series)
    return score(series, *calculations_tried(base, load_cases(base), choose), {})


def main() -> int:
    parser = argparse.ArgumentParser(
        description="Mutates the rules and limits, and lists what no test notices."
    )
    parser.add_argument("series", nargs="?", choices=series_ids())
    parser.add_argument("--only", default="", help="only the mutants with this text in their file or name")
    parser.add_argument("--calculations", action="store_true", help="mutate the Python calculations instead")
    parser.add_argument(
        "--sample", type=int, help="of the calculations' mutants, a seeded sample of this size"
    )
    options = parser.parse_args()
    chosen = [options.series] if options.series else series_ids()
    # Threads only slow the small matrices of the cases.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    work = partial(run_calculations, sample=options.sample) if options.calculations else run
    with ProcessPoolExecutor() as pool:
        scores = [found for found in pool.map(partial(work, only=options.only), chosen) if found.tried]
    if not scores:
        parser.error(f"no mutant has “{options.only}” in its file or name")
    for found in scores:
        for place, name, _ in sorted(found.survivors, key=lambda survivor: survivor[0].partition(":")[0]):
            print(f"{place}  {name}")
        for name in found.stale:
            print(f"{found.series}: recorded as equivalent, but caught or gone: {name}")
    for found in scores:
        print(*found.summary(), sep="\n")
    return int(not options.calculations and any(found.share < TARGET or found.stale for found in scores))


if __name__ == "__main__":
    sys.exit(main())
