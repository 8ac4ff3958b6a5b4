"""Tries every mutant of a series against its cases and redundancy checks, and scores the result."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from normcheck.audit.cases import Case
from normcheck.audit.redundancy import run_check
from normcheck.knowledge.redundancy import Redundancy, Tables
from normcheck.rulebase.rules import RuleBase
from tools.mutants.calculations import calculation_mutants, modules_of
from tools.mutants.mutations import Mutant
from tools.mutants.replay import Replay, Watcher


def survivors_of(
    base: RuleBase, cases: Sequence[Case], checks: Sequence[Redundancy], mutants: Sequence[Mutant]
) -> list[Mutant]:
    watcher = Watcher(mutants)
    replays = [Replay(base, case, watcher) for case in cases if not case.written.refused]

    readers: dict[str, list[Redundancy]] = {}
    for check in checks:
        tables = Tables(base.tables)
        if run_check(check, tables).defects:
            raise SystemExit(f"{base.id}: “{check.title.en}” fails without any mutant")
        for name in tables.read:
            readers.setdefault(name, []).append(check)

    def breaks_a_table(mutant: Mutant) -> bool:
        if not (mutant.table and (reading := readers.get(mutant.table.name))):
            return False
        with mutant.applied():
            return any(run_check(check, Tables(base.tables)).defects for check in reading)

    return [mutant for mutant in mutants if not (breaks_a_table(mutant) or _is_caught(mutant, replays))]


def calculations_tried(
    base: RuleBase, cases: Sequence[Case], choose: Callable[[list[Mutant]], list[Mutant]]
) -> tuple[list[Mutant], list[Mutant]]:
    """The chosen mutants of the calculations, and those of them that survive."""
    files = {module.__file__ or "" for module in modules_of(base)}
    watcher = Watcher((), files)
    # A case that expects figures is the likeliest to notice, so those go first.
    ordered = sorted(cases, key=lambda case: not case.written.values)
    replays = [Replay(base, case, watcher) for case in ordered if not case.written.refused]
    lines = {(str(file), int(line)) for replay in replays for file, line in replay.seen_by if file in files}
    mutants = choose(list(calculation_mutants(base, lines)))
    return mutants, [mutant for mutant in mutants if not any(replay.catches(mutant) for replay in replays)]


def _is_caught(mutant: Mutant, replays: Sequence[Replay]) -> bool:
    able = [replay for replay in replays if not mutant.rules.isdisjoint(replay.needed)]
    able.sort(key=lambda replay: (mutant.rules.isdisjoint(replay.named), len(replay.needed)))
    return any(replay.catches(mutant) for replay in able)


@dataclass(frozen=True)
class Score:
    series: str
    tried: Counter[str]
    """By kind of mutation."""
    survivors: list[tuple[str, str, str]]
    """The place, name and kind of each that is not recorded as equivalent."""
    equivalent: int
    stale: list[str]
    """Recorded as equivalent, but caught or gone."""

    @property
    def caught(self) -> int:
        return self.tried.total() - len(self.survivors) - self.equivalent

    @property
    def share(self) -> float:
        """Of the mutants that are not equivalent."""
        return self.caught / (self.caught + len(self.survivors) or 1)

    def summary(self) -> Iterator[str]:
        total, left = self.tried.total(), Counter(kind for _, _, kind in self.survivors)
        yield (
            f"{self.series}: {self.caught} of {total} caught, {self.caught / total:.1%}; "
            f"without the {self.equivalent} equivalent, {self.share:.1%}"
        )
        yield "  surviving: " + ", ".join(
            f"{kind} {left[kind]} of {n}" for kind, n in sorted(self.tried.items())
        )


def score(
    series: str, tried: Sequence[Mutant], survivors: Sequence[Mutant], equivalents: Mapping[str, str]
) -> Score:
    alive = {mutant.name for mutant in survivors}
    return Score(
        series,
        Counter(mutant.kind for mutant in tried),
        [(m.place, m.name, m.kind) for m in survivors if m.name not in equivalents],
        len(alive & equivalents.keys()),
        [name for name in equivalents if name not in alive],
    )
