"""The state of one check, and of one evaluation within it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Design, Section
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading, weakest

MAX_COMBINATIONS = 4096
_FEW_SUBJECTS = 8
"""Up to this many, a scan is quicker than building an index."""
_PLAIN = {type(None), float, int, bool, str}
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
        if len(self) <= _FEW_SUBJECTS:
            wanted = keys.items()
            for own, branches in self:
                if not own or own.items() <= wanted:
                    return branches
            return None
        for names, found in self._by_subject.items():
            if (indexed := found.get(tuple(map(keys.get, names)))) is not None:
                return indexed
        return None

    def within(self, keys: SubjectKeys) -> list[list[Branch]]:
        """The fact for every subject that does not contradict these keys, in order."""
        names = None if len(self) <= _FEW_SUBJECTS else self._indexed_by(keys)
        if names is None:
            return [branches for own, branches in self if {**own, **keys}.items() >= own.items()]
        if names not in self._groups:
            groups = self._groups[names] = {}
            for own, branches in self:
                groups.setdefault(tuple(map(own.get, names)), []).append(branches)
        return self._groups[names].get(tuple(map(keys.get, names)), [])

    def _indexed_by(self, keys: SubjectKeys) -> tuple[str, ...] | None:
        names = tuple(name for name in keys if any(name in own for own in self._by_subject))
        return names if all(name in own for own in self._by_subject for name in names) else None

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
        self._paths: dict[int, str] = {}
        self.derived: dict[str, Derivations] = {}
        self.calculated: dict[Any, list[tuple[Any, dict[Cell, Any], Any]]] = {}
        """For a call and its arguments, each run so far: what it was given, what it read, and its result."""
        self.stages = {"design", *design.stages}
        """Those whose rules are run. Naming only a later stage must not switch the design's review off."""
        self.supposed: Mapping[str, Any] = {}
        """Values tried for absent inputs, by their full keys."""
        self.supplied: Mapping[str, list[Branch]] = {}
        """Inputs that another part of the building derives, under each of its readings; likewise by key."""
        self._copies: list[Facts] = []

    def release(self) -> None:
        """Derived facts refer back to their holder; unlinked, all is freed without the garbage collector."""
        for each in (self, *self._copies):
            each.derived = {}
        self._copies.clear()

    def apart(self) -> "Facts":
        """A copy that shares all it holds, so that one thing can be replaced."""
        twin = Facts.__new__(Facts)
        twin.__dict__.update(self.__dict__)
        self._copies.append(twin)
        return twin

    def supposing(self, key: str, value: Any) -> "Facts":
        supposed = self.apart()
        supposed.supposed = {**self.supposed, key: value}
        return supposed

    def key_of(self, container: object, *children: str | int) -> str | None:
        """The key of a section or list in the design file; None for anything calculated."""
        if not self._paths:
            _note_paths(self.design, "", self._paths)
        path = self._paths.get(id(container))
        if path is None:
            return None
        for child in children:
            path += f".{child + 1 if isinstance(child, int) else child}"
        return path[1:]


def _note_paths(container: Section | list[Any], path: str, paths: dict[int, str]) -> None:
    paths[id(container)] = path
    if type(container) is list:
        for position, item in (
            enumerate(container, 1) if container and isinstance(container[0], Section) else ()
        ):
            _note_paths(item, f"{path}.{position}", paths)
        return
    for name, child in container.__dict__.items():
        # isinstance() on a pydantic model is slow, so plain values are told apart first.
        if type(child) not in _PLAIN and isinstance(child, list | Section):
            _note_paths(child, f"{path}.{name}", paths)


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

    @property
    def has_grounds(self) -> bool:
        """Whether it has read anything that a finding would cite."""
        return bool(self.cells) or self.ours or self.reading is not _CLEAR or self.beyond is not None

    @property
    def is_unconditional(self) -> bool:
        """Whether it rests on no choice of readings, no assumption, and no method beyond its range."""
        return not (self.choices or self.assumptions) and self.beyond is None

    def read(self, cell: Cell) -> Any:
        cell = self.facts.settled.get(cell, cell)
        self.cells[cell] = None
        candidates = cell.candidates
        if len(candidates) == 1:
            return candidates[0]
        return candidates[self.choices.setdefault(cell, 0)] if candidates else Unknown(undecided=(cell,))

    def follow(self, branches: list[Branch]) -> Branch:
        """The branch that agrees with the candidates chosen so far; its grounds become ours."""
        branch = branches[0]
        if len(branches) > 1:
            branch = self._agreeing(branches)
        source = branch.evaluation
        if source.cells:
            self.cells |= source.cells
        if source.assumptions:
            self.assumptions |= source.assumptions
        if source.ours:
            self.ours = True
        if source.beyond is not None and self.beyond is None:
            self.beyond = source.beyond
        if source.reading is not self.reading and source.reading is not _CLEAR:
            self.reading = weakest((self.reading, source.reading))
        return branch

    def _agreeing(self, branches: list[Branch]) -> Branch:
        chosen = self.choices.setdefault
        for branch in branches:
            for cell, choice in branch.evaluation.choices.items():
                if chosen(cell, 0) != choice:
                    break
            else:
                return branch
        raise LookupError("no branch agrees with the readings chosen")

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
