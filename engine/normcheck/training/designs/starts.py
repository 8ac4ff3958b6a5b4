"""The conforming designs that exercises grow from.

They are the series' examples; or, where its `training/starts.yaml` exists, the variations
on the examples that it lists. Those only have to switch rules on: the faults are found by search.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from pydantic import RootModel

from normcheck.errors import InputError, Refusal
from normcheck.facts.declarations import declarations
from normcheck.facts.sections import Section, walk
from normcheck.facts.types import without_positions
from normcheck.files.parsed import dotted
from normcheck.files.reader import read_file
from normcheck.knowledge.datafiles import Entry, fault_at, read_data
from normcheck.rulebase.catalogue import find_series, rule_base
from normcheck.rulebase.packs import Packs, blamed_on
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text
from normcheck.training.designs.drafts import Draft, slot_at, with_value
from normcheck.training.designs.verdicts import Checked

_NOT_MADE = Text(
    "it names an example or a key that is not there: {cause}",
    "указан несуществующий пример или ключ: {cause}",
)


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

    def data(self, base: RuleBase) -> dict[str, Any]:
        examples = _examples(base)
        data = examples[self.design] | {key: examples[name][key] for key, name in self.borrow.items()}
        for key, value in (self.set | dict.fromkeys(self.unset)).items():
            data = with_value(data, key.split("."), value)
        return data


@dataclass(frozen=True, eq=False)
class Start:
    variation: Variation
    checked: Checked

    @property
    def is_slow(self) -> bool:
        return bool(self.variation.slow or self.variation.outside)

    @cached_property
    def conforms(self) -> bool:
        """One that does not, as under an office's stricter rules, is passed over."""
        return all(outcome.rule.id in self.variation.outside for outcome in self.checked.breaches)


@dataclass(frozen=True)
class Starts:
    listed: list[Start]
    samples: dict[str, list[Any]]
    """What the designs give for each key, faulty ones included."""

    @property
    def has_a_sound_one(self) -> bool:
        return any(start.conforms for start in self.listed)


def base_to_train_on(series: str, packs: Packs) -> RuleBase:
    """A pack that no example meets, as when it adds an input and gives none, is left out."""
    base = find_series(series, packs)
    return base if not base.packs or base.holder or starts_of(base).has_a_sound_one else rule_base(base.id)


def variations(base: RuleBase) -> list[Variation]:
    examples = [Variation(name=name, design=name) for name in _examples(base)]
    path = base.home / "training" / "starts.yaml"
    if not path.is_file():
        return examples
    with blamed_on((base.holder,) if base.holder else ()):
        listed, parsed = read_data(path, RootModel[list[Variation]])
        for position, each in enumerate(listed.root):
            try:
                each.data(base)
            except (LookupError, TypeError, AttributeError) as error:
                raise fault_at(parsed, (position,), _NOT_MADE.format(cause=error)) from None
    added = {path for pack in base.packs if pack is not base.holder for path in pack.examples(base.id)}
    return listed.root + [each for each in examples if base.examples[each.design] in added]


@cache
def starts_of(base: RuleBase) -> Starts:
    examples = {name: Draft.of(base, data) for name, data in _examples(base).items()}
    calculated: dict[Any, Any] = {}
    listed = [
        Start(each, Checked(draft.tidied(), calculated))
        for each in variations(base)
        if (draft := Draft.of(base, each.data(base), examples[each.design]))
    ]
    drafts = [*(start.checked.draft for start in listed), *filter(None, examples.values())]
    return Starts(listed, _samples(drafts))


@cache
def ranges_of(base: RuleBase) -> dict[str, list[Any]]:
    """By key, the sizes and grades that are made, where the document itself names only the right one."""
    path = base.home / "training" / "ranges.yaml"
    if not path.is_file():
        return {}
    ranges = {}
    with blamed_on((base.holder,) if base.holder else ()):
        listed, parsed = read_data(path, RootModel[dict[str, list[str]]])
        for key, typed in listed.root.items():
            kind = slot_at(base, key).kind if key in declarations(base.series.design) else None
            if kind is None:
                raise fault_at(parsed, (key,), _NOT_MADE.format(cause=key))
            try:
                ranges[key] = [kind.read(each) for each in typed]
            except Refusal as refusal:
                raise fault_at(parsed, (key,), refusal.cause) from None
    return ranges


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
def _examples(base: RuleBase) -> dict[str, dict[str, Any]]:
    examples = {}
    for path in sorted(base.examples.values()):
        try:
            data = read_file(path).data
        except InputError:
            continue
        if isinstance(data, dict) and base.is_called(str(data.get("series"))):
            examples[path.name] = data | {"series": base.id}
    return examples
