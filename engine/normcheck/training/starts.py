"""The conforming designs that exercises grow from."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from normcheck.errors import InputError
from normcheck.facts.sections import Section, walk
from normcheck.facts.types import without_positions
from normcheck.files.parsed import dotted
from normcheck.files.reader import read_file
from normcheck.folders import data_folder
from normcheck.rulebase.rules import RuleBase
from normcheck.training.drafts import Draft
from normcheck.training.verdicts import Checked


@dataclass(frozen=True)
class Starts:
    sound: list[Checked]
    samples: dict[str, list[Any]]
    """What the designs give for each key, faulty ones included."""


@cache
def starts_of(base: RuleBase) -> Starts:
    drafts = [
        draft.tidied() for data in _designs() if data["series"] == base.id and (draft := Draft.of(base, data))
    ]
    samples: dict[str, list[Any]] = {}
    for draft in drafts:
        for key, value in draft.inputs.items():
            samples.setdefault(without_positions(key), []).append(value)
        for path, section in walk(draft.design):
            if isinstance(section, Section) and path and isinstance(path[-1], int):
                samples.setdefault(without_positions(dotted(path)), []).append(draft.typed(dotted(path)))
    return Starts([checked for draft in drafts if not (checked := Checked.of(draft)).breaches], samples)


@cache
def _designs() -> list[dict[str, Any]]:
    designs = []
    for folder in (data_folder("examples"), data_folder("templates") / "training" / "starts"):
        for path in sorted(folder.glob("*.yaml")):
            try:
                data = read_file(path).data
            except InputError:
                continue
            if isinstance(data, dict) and "series" in data:
                designs.append(data)
    return designs
