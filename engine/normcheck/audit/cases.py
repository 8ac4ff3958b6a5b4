"""Reads a series' cases: changes to an example, and what the report must then hold. See docs/rules.md."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import Field, model_validator

from normcheck.audit.designs import changed, example
from normcheck.errors import Refusal
from normcheck.files.reader import read_file
from normcheck.inference.judging import Outcome
from normcheck.knowledge.datafiles import Entry, data_files, fault_at, read_data
from normcheck.rulebase.packs import Pack, blamed_on
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status, Verdict
from normcheck.text import Text, suggestion

_NO_EXAMPLE = Text("there is no example “{name}”", "примера «{name}» нет")
_NO_KEY = Text(
    "it names a key or list item that the example lacks; items are numbered from 1, as in lintels.1.width",
    "в примере нет такого ключа или элемента списка; элементы нумеруются с 1, например lintels.1.width",
)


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
            raise Refusal(Text("the case asserts nothing", "тест ничего не утверждает"))
        if unexpected := [selector for selector in self.on_limit if selector not in self.expect]:
            raise Refusal(
                Text(
                    f"say under `expect` what happens on the limit of {unexpected[0]}",
                    f"укажите в `expect`, что даёт {unexpected[0]} на пределе",
                )
            )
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
    start: Any = None
    """The example, where it is a pack's."""

    @cached_property
    def design(self) -> Any:
        start = changed(self.start or example(self.file.design), self.file.set, self.file.unset)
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


def cases_of_pack(base: RuleBase, pack: Pack) -> list[Case]:
    """Each is placed by its file and line, for an author who has no test runner."""
    cases = []
    with blamed_on((pack,)):
        for path in sorted({*data_files(pack.rules(base.id) / "cases")} - {*pack.rule_files(base.id)}):
            file, parsed = read_data(path, CaseFile)
            if file.design not in base.examples:
                cause = _NO_EXAMPLE.format(name=file.design) + suggestion(file.design, base.examples)
                raise fault_at(parsed, ("design",), cause)
            start = read_file(base.examples[file.design]).data or {"series": base.id}
            for at, written in enumerate(file.cases):
                cases.append(
                    Case(f"{path}:{parsed.line(('cases', at))}: {written.name}", file, written, start)
                )
                try:
                    assert cases[-1].design is not None
                except (LookupError, TypeError, AttributeError):
                    raise fault_at(parsed, ("cases", at), _NO_KEY) from None
    return cases


def names_rule(selector: str, rule: Rule) -> bool:
    """A selector is a provision or a rule id, then optionally `@` and part of a subject."""
    return selector.partition("@")[0] in (rule.provision, rule.id)


def selected(selector: str, outcomes: Iterable[Outcome]) -> list[Outcome]:
    name, _, where = selector.partition("@")
    return [o for o in outcomes if name in (o.rule.provision, o.rule.id) and where in o.subject.path]
