"""Reads a series' printed-results.yaml, and sets our figure beside each. See docs/audit.md."""

import runpy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import RootModel, field_validator, model_validator

from normcheck.audit.cases import Changes
from normcheck.audit.designs import changed, example
from normcheck.knowledge.datafiles import read_data
from normcheck.knowledge.redundancy import near
from normcheck.rulebase.rules import RuleBase
from tools import tests_of
from tools.evidence.runs import Run


class Result(Changes):
    what: str
    printed: list[str | None] | None = None
    """Left out where the figures are the cells of a table in kb/, which `by` then pairs with ours."""
    unit: str = ""
    of: str | None = None
    by: str | None = None
    tolerance: float | None = None
    within: float = 0
    differs: str | None = None

    @field_validator("printed", mode="before")
    @classmethod
    def _one_or_several(cls, given: Any) -> Any:
        return [given] if isinstance(given, str) else given

    @model_validator(mode="after")
    def _has_one_source(self) -> "Result":
        if (self.of and self.by) or not (self.of or self.by or self.differs):
            raise ValueError("give `of` or `by`, or say under `differs` why we have no figure")
        return self


class Group(Changes):
    title: str
    design: str | None = None
    tolerance: float = 0
    results: list[Result]


@dataclass(frozen=True)
class Comparison:
    what: str
    unit: str
    pairs: list[tuple[str, float | None]]
    """Each figure as it is printed, and ours."""
    tolerance: float
    within: float
    differs: str | None
    is_a_whole_table: bool = False

    def agrees(self) -> bool:
        return all(
            ours is not None and near(ours, float(printed), self.tolerance, self.within)
            for printed, ours in self.pairs
        )

    def is_as_recorded(self) -> bool:
        """A result that is said to differ must really differ, so that the page cannot keep an old excuse."""
        return bool(self.pairs) and self.agrees() == (self.differs is None)


def comparisons_of(base: RuleBase) -> dict[str, list[Comparison]]:
    """None for a document that prints no worked result."""
    folder = tests_of(base)
    if not (folder / "printed-results.yaml").exists():
        return {}
    groups = read_data(folder / "printed-results.yaml", RootModel[list[Group]])[0].root
    functions = runpy.run_path(str(folder / "printed.py")) if (folder / "printed.py").exists() else {}
    runs: dict[str, Run] = {}
    found: dict[str, list[Comparison]] = {}
    for group in groups:
        start = example(group.design) if group.design else {"series": base.id}
        for result in group.results:
            design = changed(changed(start, group.set, group.unset), result.set, result.unset)
            run = runs.setdefault(repr(design), Run(design))
            tolerance = group.tolerance if result.tolerance is None else result.tolerance
            found.setdefault(group.title, []).extend(_compared(result, tolerance, run, functions))
    return found


def _compared(
    result: Result, tolerance: float, run: Run, functions: Mapping[str, Callable[[Run], Any]]
) -> Iterator[Comparison]:
    limits = tolerance, result.within
    if result.printed is None:
        cells = functions[result.by or ""](run)
        sound = [(cell.printed, ours) for cell, ours in cells.items() if not cell.has_erratum]
        yield Comparison(result.what, result.unit, sound, *limits, None, is_a_whole_table=True)
        for cell in (cell for cell in cells if cell.has_erratum):
            what, pairs = f"{result.what} ({', '.join(cell.address[:-1])})", [(cell.printed, cells[cell])]
            yield Comparison(what, result.unit, pairs, *limits, "listed among the errata")
        return
    ours: list[Any] = [None] * len(result.printed)
    if result.by:
        ours = list(functions[result.by](run))
    elif result.of:
        selector, name = result.of.split()
        ours = run.numbers(selector, name, result.unit)
    if len(ours) < len(result.printed):
        raise LookupError(f"{result.what}: {len(result.printed)} figures are printed, but ours are {ours}")
    pairs = [
        (printed, our) for printed, our in zip(result.printed, ours, strict=False) if printed is not None
    ]
    yield Comparison(result.what, result.unit, pairs, *limits, result.differs)
