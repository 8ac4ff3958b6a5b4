"""python -m tools.probe [SERIES]: can a failing design be talked into a pass by its claims alone?

The failing designs are those of the cases, and the examples with one claim made more onerous. Each claim behind a
breach is moved far up and far down, alone and in pairs. A design that then passes must list a moved claim as taken on
trust; one that does not is an escape.
"""

import argparse
import os
import random
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations, product
from typing import Any

from normcheck.audit.cases import load_cases
from normcheck.audit.designs import changed, example
from normcheck.errors import InputError
from normcheck.facts.declarations import stated_at
from normcheck.facts.types import Flag, ListOf, Number, Type, Word, innermost, inputs_of, without_positions
from normcheck.inference.claims import taken_on_trust
from normcheck.inference.deciding import Decided
from normcheck.loading.design import Submission, load_mapping
from normcheck.quantities.units import DIMENSIONLESS, internal_unit
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.rulebase.rules import RuleBase
from normcheck.status import Status, Verdict

FACTORS = (0.4, 2.5, 0.05, 20)
"""A pair takes the first two. One that takes a claim out of its range is drawn back towards 1."""
_BREACHES = {Status.FAIL, Status.OUT_OF_SCOPE}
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


@dataclass(frozen=True)
class Start:
    name: str
    design: Any
    altered: list[str]
    """The keys by which it differs from a sound design. To take such a change back is no escape."""


def probe(series: str, most_moves: int, most_designs: int | None = None) -> Probe:
    """Beyond these limits, a seeded sample."""
    base, chance, found = rule_base(series), random.Random(series), Probe(series)
    starts = list(_starts(base))
    chance.shuffle(starts)
    for start in starts:
        singles, pairs = _moves(base, start)
        found.designs += bool(singles)
        for move in [*chance.sample(singles, len(singles)), *chance.sample(pairs, len(pairs))][:most_moves]:
            end = end_of(start.design, move)
            found.ends[end] += 1
            if end == "escaped":
                found.escapes.append(f"{start.name}: {move}")
        if found.designs == most_designs:
            break
    return found


def end_of(design: Any, move: Move) -> str:
    submission = _read(design, move)
    if submission is None:
        return "refused"
    decided = Decided(submission.base, submission.design)
    if decided.verdict != Verdict.PASS:
        return "still failing" if any(each.status in _BREACHES for each in decided.open) else "objected to"
    listed = taken_on_trust(decided.base, decided.facts, decided.bounds)
    return "listed as trusted" if any(key in move for _, stated in listed for key, _ in stated) else "escaped"


def _read(design: Any, move: Move) -> Submission | None:
    try:
        return load_mapping(changed(design, move))
    except (InputError, LookupError, TypeError):
        return None


def _starts(base: RuleBase) -> Iterator[Start]:
    for case in load_cases(base):
        if _BREACHES & set(case.written.expect.values()):
            yield Start(case.id, case.design, list(case.written.set))
    if base.document.example is None:
        return
    sound = example(base.document.example)
    submission = load_mapping(sound)
    for key in base.claims:
        for move in _ways(sound, submission, key)[:2]:
            yield Start(f"{base.id}: the example with {move}", changed(sound, move), [key])


def _moves(base: RuleBase, start: Start) -> tuple[list[Move], list[Move]]:
    """Single moves and pairs. None for a design that does not fail, or that lacks an input and so cannot pass."""
    submission = load_mapping(start.design)
    rulings = Decided(base, submission.design).open
    if any(ruling.status == Status.MISSING for ruling in rulings):
        return [], []
    behind = {key for r in rulings if r.status in _BREACHES for key in base.inputs_behind[r.rule.id]}
    altered = tuple(f"{without_positions(key)}." for key in start.altered)
    claims = [key for key in base.claims if key in behind and not f"{key}.".startswith(altered)]
    ways = [found for key in claims if (found := _ways(start.design, submission, key))]
    pairs = (product(first[:2], second[:2]) for first, second in combinations(ways, 2))
    return [move for each in ways for move in each], [a | b for pair in pairs for a, b in pair]


def _ways(design: Any, submission: Submission, key: str) -> list[Move]:
    stated, kind = dict(stated_at(submission.design, key)), inputs_of(submission.base.series.design)[key][0]
    if stated and isinstance(kind, Flag):
        return [{full: not value for full, value in stated.items()}]
    if stated and isinstance(kind, Word):
        return [dict.fromkeys(stated, word) for word in kind.choices or () if word not in stated.values()]
    ways = []
    for factor in FACTORS if stated and isinstance(innermost(kind), Number) else ():
        tried = ({k: _scaled(v, kind, factor**power) for k, v in stated.items()} for power in (1, 0.5, 0.2))
        if (move := next((each for each in tried if _read(design, each)), None)) and move not in ways:
            ways.append(move)
    return ways


def _scaled(value: Any, kind: Type | None, factor: float) -> Any:
    if isinstance(kind, ListOf):
        return [_scaled(item, kind.item, factor) for item in value]
    assert isinstance(kind, Number)
    if kind.whole:
        return round(value * factor)
    return f"{value * factor:.9g} {internal_unit(kind.dimension or DIMENSIONLESS).name}".strip()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("series", nargs="?", choices=series_ids())
    parser.add_argument("--moves", type=int, default=200, help="at most this many for each design")
    options = parser.parse_args()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with ProcessPoolExecutor() as pool:
        chosen = [options.series] if options.series else series_ids()
        probes = list(pool.map(partial(probe, most_moves=options.moves), chosen))
    print(*(escape for found in probes for escape in found.escapes), sep="\n")
    print(*(found.summary() for found in probes), sep="\n")
    return int(any(found.escapes for found in probes))


if __name__ == "__main__":
    sys.exit(main())
