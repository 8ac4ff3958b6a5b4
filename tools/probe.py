"""python -m tools.probe [SERIES]: can a failing design be talked into a pass by its claims alone?

Each claim behind a breach is moved far up and far down, alone and in pairs. A design that then passes must list a moved
claim as taken on trust; one that does not is an escape.
"""

import argparse
import os
import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from itertools import combinations, product
from typing import Any

from normcheck.audit.cases import Case, load_cases
from normcheck.audit.designs import changed
from normcheck.errors import InputError
from normcheck.facts.declarations import stated_at
from normcheck.facts.types import Flag, ListOf, Number, Type, Word, inputs_of, without_positions
from normcheck.inference.claims import taken_on_trust
from normcheck.inference.deciding import Decided
from normcheck.loading.design import load_mapping
from normcheck.quantities.units import DIMENSIONLESS, internal_unit
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.rulebase.rules import RuleBase
from normcheck.status import Status, Verdict

FACTORS = (0.4, 2.5, 0.02, 50)
"""A pair takes the first two."""
_BREACHES = (Status.FAIL, Status.OUT_OF_SCOPE)
Move = dict[str, Any]
"""New values for one claim, wherever it stands."""


@dataclass
class Probe:
    series: str
    designs: int = 0
    ends: Counter[str] = field(default_factory=Counter)
    escapes: list[str] = field(default_factory=list)

    def summary(self) -> str:
        ends = ", ".join(f"{count} {end}" for end, count in self.ends.most_common())
        return f"{self.series}: {self.designs} failing designs, {self.ends.total()} moves: {ends}"


def probe(series: str, most_designs: int | None = None, most_moves: int | None = None) -> Probe:
    """With limits, a seeded sample."""
    base, chance, found = rule_base(series), random.Random(series), Probe(series)
    cases = [case for case in load_cases(base) if set(case.written.expect.values()) & set(_BREACHES)]
    chance.shuffle(cases)
    for case in cases:
        moves = _moves(base, case)
        found.designs += bool(moves)
        for move in chance.sample(moves, min(len(moves), most_moves or len(moves))):
            end = end_of(case.design, move)
            found.ends[end] += 1
            if end == "escaped":
                found.escapes.append(f"{case.id}: {move}")
        if found.designs == most_designs:
            break
    return found


def end_of(design: Any, move: Move) -> str:
    try:
        submission = load_mapping(changed(design, move))
    except (InputError, TypeError):
        return "refused"
    decided = Decided(submission.base, submission.design)
    if decided.verdict != Verdict.PASS:
        return "still failing" if any(each.status in _BREACHES for each in decided.open) else "objected to"
    listed = taken_on_trust(decided.base, decided.facts, decided.bounds)
    return "listed as trusted" if any(key in move for _, stated in listed for key, _ in stated) else "escaped"


def _moves(base: RuleBase, case: Case) -> list[Move]:
    """Empty where a pass is out of reach, since an input is missing."""
    decided = Decided(base, load_mapping(case.design).design)
    if any(ruling.status == Status.MISSING for ruling in decided.open):
        return []
    behind = frozenset().union(
        *(base.inputs_behind[r.rule.id] for r in decided.open if r.status in _BREACHES)
    )
    # Where the case itself overstates a claim, to take that back is no escape.
    own = [without_positions(key) for key in case.written.set]
    claims = [k for k in base.claims if k in behind and not any(f"{k}.".startswith(f"{o}.") for o in own)]
    ways = [found for key in claims if (found := list(_ways(decided, key)))]
    pairs = (product(first[:2], second[:2]) for first, second in combinations(ways, 2))
    return [move for each in ways for move in each] + [a | b for pair in pairs for a, b in pair]


def _ways(decided: Decided, key: str) -> Iterator[Move]:
    stated, kind = dict(stated_at(decided.facts.design, key)), inputs_of(decided.base.series.design)[key][0]
    if not stated:
        return
    if isinstance(kind, Flag):
        yield {full: not value for full, value in stated.items()}
    elif isinstance(kind, Word):
        others = (word for word in kind.choices or () if word not in stated.values())
        yield from (dict.fromkeys(stated, word) for word in others)
    elif _is_numeric(kind):
        yield from ({full: _scaled(value, kind, by) for full, value in stated.items()} for by in FACTORS)


def _is_numeric(kind: Type | None) -> bool:
    return _is_numeric(kind.item) if isinstance(kind, ListOf) else isinstance(kind, Number)


def _scaled(value: Any, kind: Type | None, factor: float) -> Any:
    if isinstance(kind, ListOf):
        return [_scaled(item, kind.item, factor) for item in value]
    assert isinstance(kind, Number)
    if kind.whole:
        return round(value * factor)
    return f"{value * factor:.9g} {internal_unit(kind.dimension or DIMENSIONLESS).name}".strip()


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("series", nargs="?", choices=series_ids())
    parser.add_argument("--moves", type=int, default=200, help="at most this many for each design")
    options = parser.parse_args(arguments)
    chosen = [options.series] if options.series else series_ids()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with ProcessPoolExecutor() as pool:
        probes = list(pool.map(probe, chosen, [None] * len(chosen), [options.moves] * len(chosen)))
    print(*(escape for found in probes for escape in found.escapes), sep="\n")
    print(*(found.summary() for found in probes), sep="\n")
    return int(any(found.escapes for found in probes))


if __name__ == "__main__":
    sys.exit(main())
