"""The state of one check, and of one evaluation within it."""

from collections.abc import Callable, Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Design, Section, walk
from normcheck.files.parsed import dotted
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading, weakest

MAX_COMBINATIONS = 4096
_CLEAR = Reading.CLEAR
"""Before Python 3.12, taking a member from its enum costs as much as a call."""

SubjectKeys = Mapping[str, str | int]
"""Which block, row and so on is in hand: {"block": 1, "row": "edge"}."""
Trace = dict[Any, Any]
"""The value that each node took, from which the working is written."""
Result = TypeVar("Result")


@dataclass(slots=True)
class Branch:
    """A derived fact under one choice of candidate readings."""

    value: Any
    evaluation: "Evaluation"


class Derivations(list[tuple[SubjectKeys, list[Branch]]]):
    """One fact for each of its subjects, indexed: a scan at each reading would make a check quadratic."""

    @cached_property
    def _by_subject(self) -> dict[tuple[str, ...], dict[tuple[Any, ...], list[Branch]]]:
        # Subjects that could not be listed have fewer keys than the others.
        index: dict[tuple[str, ...], dict[tuple[Any, ...], list[Branch]]] = {}
        for keys, branches in self:
            index.setdefault(tuple(keys), {})[tuple(keys.values())] = branches
        return index

    def of(self, keys: SubjectKeys) -> list[Branch] | None:
        """The fact for the subject that has these keys, among others."""
        if len(self) == 1:
            return self[0][1] if self[0][0].items() <= keys.items() else None
        for names, found in self._by_subject.items():
            if (branches := found.get(tuple(map(keys.get, names)))) is not None:
                return branches
        return None

    def within(self, keys: SubjectKeys) -> list[list[Branch]]:
        """The fact for every subject that does not contradict these keys, in order."""
        names = tuple(name for name in keys if any(name in own for own in self._by_subject))
        if any(name not in own for own in self._by_subject for name in names):
            return [branches for own, branches in self if all(keys.get(n, k) == k for n, k in own.items())]
        if names not in self._groups:
            groups = self._groups[names] = {}
            for own, branches in self:
                groups.setdefault(tuple(map(own.get, names)), []).append(branches)
        return self._groups[names].get(tuple(map(keys.get, names)), [])

    @cached_property
    def _groups(self) -> dict[tuple[str, ...], dict[tuple[Any, ...], list[list[Branch]]]]:
        return {}


@dataclass(frozen=True, slots=True)
class Assumption:
    """A figure of the document that stood in for an absent input."""

    key: str
    value: Any
    stand_in: Any


class Facts:
    """The design, and all that has been derived from it so far."""

    def __init__(self, design: Design, settled: Mapping[Cell, Cell] | None = None) -> None:
        self.design = design
        self.settled = settled or {}
        """Doubtful cells, each with the reading from paper that replaces it."""
        self._paths = {id(v): path for path, v in walk(design) if isinstance(v, (Section, list))}
        self.derived: dict[str, Derivations] = {}
        self.stages = {"design", *design.stages}
        """Those whose rules are run. Naming only a later stage must not switch the design's review off."""
        self.supposed: Mapping[str, Any] = {}
        """Values tried for absent inputs, by their full keys."""

    def supposing(self, key: str, value: Any) -> "Facts":
        supposed = copy(self)
        supposed.supposed = {**self.supposed, key: value}
        return supposed

    def key_of(self, container: object, *children: str | int) -> str | None:
        """The key of a section or list in the design file; None for anything calculated."""
        path = self._paths.get(id(container))
        return None if path is None else dotted((*path, *children))


class Evaluation:
    """One run of a rule, for one subject and one choice of candidate readings."""

    __slots__ = (
        "assumptions",
        "beyond",
        "branches",
        "cells",
        "choices",
        "facts",
        "keys",
        "named",
        "ours",
        "reading",
        "trace",
        "variables",
    )

    def __init__(self, facts: Facts, keys: SubjectKeys, choices: dict[Cell, int] | None = None) -> None:
        self.facts = facts
        self.keys = keys
        self.choices = {} if choices is None else choices
        self.trace: Trace = {}
        self.named: dict[Any, tuple[Any, Trace]] = {}
        """Each `let` and subject worked out so far, with its own trace."""
        self.variables: dict[Any, Any] = {}
        self.cells: dict[Cell, None] = {}
        self.branches: dict[str, Branch] = {}
        """The derived facts that were read directly."""
        self.assumptions: dict[str, Assumption] = {}
        self.reading = _CLEAR
        self.ours = False
        self.beyond: Unknown | None = None
        """Why a fact that was read lies outside the range of its method, if one does."""

    def read(self, cell: Cell) -> Any:
        cell = self.facts.settled.get(cell, cell)
        self.cells[cell] = None
        if not cell.candidates:
            return Unknown(undecided=(cell,))
        return cell.candidates[self.choices.setdefault(cell, 0) if len(cell.candidates) > 1 else 0]

    def follow(self, branches: list[Branch]) -> Branch:
        """The branch that agrees with the candidates chosen so far; its grounds become ours."""
        branch = branches[0]
        if len(branches) > 1:
            branch = next(b for b in branches if self._agrees_with(b.evaluation))
        source = branch.evaluation
        if source.cells:
            self.cells |= source.cells
        if source.assumptions:
            self.assumptions |= source.assumptions
        self.ours |= source.ours
        if self.beyond is None:
            self.beyond = source.beyond
        if source.reading is not self.reading and source.reading is not _CLEAR:
            self.reading = weakest((self.reading, source.reading))
        return branch

    def _agrees_with(self, other: "Evaluation") -> bool:
        return all(self.choices.setdefault(cell, 0) == choice for cell, choice in other.choices.items())

    def fresh(self) -> "Evaluation":
        """For side questions, such as the wording of a remedy, that must not alter the grounds."""
        aside = Evaluation(self.facts, self.keys, dict(self.choices))
        aside.named = dict(self.named)
        return aside


def for_every_reading(
    facts: Facts, keys: SubjectKeys, run: Callable[[Evaluation], Result]
) -> list[tuple[Result, Evaluation]]:
    """Run once for each combination of the unsettled figures that the run itself reads, best first."""
    best = Evaluation(facts, keys)
    first = run(best), best
    return [first, *for_other_readings(best, run)] if best.choices else [first]


def for_other_readings(
    best: Evaluation, run: Callable[[Evaluation], Result]
) -> list[tuple[Result, Evaluation]]:
    """The runs that follow one made on the best readings."""
    runs: list[tuple[Result, Evaluation]] = []
    evaluation = best
    while len(runs) < MAX_COMBINATIONS:
        made = list(evaluation.choices.items())
        while made and made[-1][1] == len(made[-1][0].candidates) - 1:
            made.pop()
        if not made:
            return runs
        evaluation = Evaluation(best.facts, best.keys, dict(made) | {made[-1][0]: made[-1][1] + 1})
        runs.append((run(evaluation), evaluation))
    raise ValueError(f"more than {MAX_COMBINATIONS} combinations of unsettled readings; split the rule")
