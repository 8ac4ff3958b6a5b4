"""The conforming designs that exercises grow from.

They are the series' examples; or, where its `training/starts.yaml` exists, the variations
on the examples that it lists. Those only have to switch rules on: the faults are found by search.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import RootModel

from normcheck.errors import InputError
from normcheck.facts.sections import Section, walk
from normcheck.facts.types import without_positions
from normcheck.files.parsed import dotted
from normcheck.files.reader import read_file
from normcheck.folders import example_files
from normcheck.knowledge.datafiles import Entry, read_data
from normcheck.rulebase.rules import RuleBase
from normcheck.training.drafts import Draft, with_value
from normcheck.training.verdicts import Checked


class Variation(Entry):
    name: str
    design: str
    """The file name of an example."""
    set: dict[str, Any] = {}  # noqa: RUF012
    unset: tuple[str, ...] = ()
    borrow: dict[str, str] = {}  # noqa: RUF012
    """Sections to take from other examples."""
    outside: tuple[str, ...] = ()
    """Rules that put every such design out of scope. It can still be reviewed, but not repaired."""
    slow: bool = False
    """Takes a long analysis, so it serves only the rules that no other start does, and is not varied."""

    def conforms(self, checked: Checked) -> bool:
        return all(outcome.rule.id in self.outside for outcome in checked.breaches)

    def data(self) -> dict[str, Any]:
        data = _examples()[self.design] | {key: _examples()[name][key] for key, name in self.borrow.items()}
        for key, value in (self.set | dict.fromkeys(self.unset)).items():
            data = with_value(data, key.split("."), value)
        return data


@dataclass(frozen=True)
class Starts:
    sound: list[Checked]
    slow: list[Checked]
    samples: dict[str, list[Any]]
    """What the designs give for each key, faulty ones included."""


def variations(base: RuleBase) -> list[Variation]:
    path = base.home / "training" / "starts.yaml"
    if path.is_file():
        return read_data(path, RootModel[list[Variation]])[0].root
    return [
        Variation(name=name, design=name) for name, data in _examples().items() if data["series"] == base.id
    ]


@cache
def starts_of(base: RuleBase) -> Starts:
    """One that does not conform, as under an office's stricter rules, is passed over."""
    drafts = [(draft.tidied(), each) for each in variations(base) if (draft := Draft.of(base, each.data()))]
    sound = [(checked, each) for draft, each in drafts if each.conforms(checked := Checked.of(draft))]
    examples = [Draft.of(base, data) for data in _examples().values() if data["series"] == base.id]
    return Starts(
        [checked for checked, _ in sound],
        [checked for checked, each in sound if each.slow or each.outside],
        _samples([*(draft for draft, _ in drafts), *filter(None, examples)]),
    )


def _samples(drafts: list[Draft]) -> dict[str, list[Any]]:
    samples: dict[str, list[Any]] = {}
    for draft in drafts:
        for key, value in draft.inputs.items():
            samples.setdefault(without_positions(key), []).append(value)
        for path, section in walk(draft.design):
            if isinstance(section, Section) and path and isinstance(path[-1], int):
                samples.setdefault(without_positions(dotted(path)), []).append(draft.typed(dotted(path)))
    return samples


@cache
def _examples() -> dict[str, dict[str, Any]]:
    examples = {}
    for path in example_files().values():
        try:
            data = read_file(path).data
        except InputError:
            continue
        if isinstance(data, dict) and "series" in data:
            examples[path.name] = data
    return examples
