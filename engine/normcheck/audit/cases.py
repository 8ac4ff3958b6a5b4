"""Reads a series' cases: changes to an example, and what the report must then hold. See docs/rules.md."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import Field, model_validator

from normcheck.audit.designs import changed, example
from normcheck.inference.judging import Outcome
from normcheck.knowledge.datafiles import Entry, data_files, read_data
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status, Verdict


class Changes(Entry):
    set: dict[str, Any] = Field(default_factory=dict)
    unset: list[str] = Field(default_factory=list)


class CaseFormat(Changes):
    name: str
    expect: dict[str, Status] = Field(default_factory=dict)
    on_limit: list[str] = Field(default_factory=list)
    values: dict[str, dict[str, list[str] | str]] = Field(default_factory=dict)
    tolerance: float = 1e-9
    mentions: dict[str, list[str]] = Field(default_factory=dict)
    verdict: Verdict | None = None
    refused: str | None = None
    optional: list[str] = Field(default_factory=list)

    @model_validator(mode="after")
    def _asserts_something(self) -> "CaseFormat":
        if not (self.expect or self.values or self.verdict or self.refused):
            raise ValueError("the case asserts nothing")
        if unexpected := [selector for selector in self.on_limit if selector not in self.expect]:
            raise ValueError(f"say under `expect` what happens on the limit of {unexpected[0]}")
        return self


class CaseFile(Changes):
    design: str
    cases: list[CaseFormat]
    unreachable: dict[str, str] = Field(default_factory=dict)


@dataclass(eq=False)
class Case:
    id: str
    file: CaseFile
    written: CaseFormat

    @cached_property
    def design(self) -> Any:
        start = example(self.file.design, self.file.set, self.file.unset)
        return changed(start, self.written.set, self.written.unset)

    @property
    def selectors(self) -> list[str]:
        return [*self.written.expect, *self.written.values, *self.written.mentions]


def load_cases(base: RuleBase, folder: Path | None = None) -> list[Case]:
    paths = data_files((folder or base.home) / "cases")
    files = {path.stem: read_data(path, CaseFile)[0] for path in paths}
    return [
        Case(f"{base.id}/{name}: {written.name}", file, written)
        for name, file in files.items()
        for written in file.cases
    ]


def names_rule(selector: str, rule: Rule) -> bool:
    """A selector is a provision or a rule id, then optionally `@` and part of a subject."""
    return selector.partition("@")[0] in (rule.provision, rule.id)


def selected(selector: str, outcomes: Iterable[Outcome]) -> list[Outcome]:
    name, _, where = selector.partition("@")
    return [o for o in outcomes if name in (o.rule.provision, o.rule.id) and where in o.subject.path]
