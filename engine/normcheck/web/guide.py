"""What a series, or a pack, says about its own form in the folder `form/`. Described in docs/serve.md."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Generic, Literal, TypeVar

from pydantic import Field

from normcheck.errors import Refusal
from normcheck.facts.declarations import declarations
from normcheck.facts.types import Number, Type, innermost
from normcheck.files.parsed import KeyPath
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import Entry, fault_at, read_data
from normcheck.knowledge.figures import SOLE_FIELD
from normcheck.rulebase.packs import blamed_on
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

Told = TypeVar("Told")

_NO_SUCH_INPUT = Text("“{key}” fits no input of this series", "«{key}» не подходит ни к одному полю серии")
_ODD_WRITING = Text(
    "`written` takes one pair of empty braces", "в `written` нужна одна пара пустых фигурных скобок"
)
_NO_SUCH_COLUMN = Text("there is no table or column “{name}”", "нет таблицы или столбца «{name}»")
_NOT_A_COUNT = Text(
    "`counted` needs a whole number up to {most} in “{name}”",
    "для `counted` в «{name}» нужно целое число до {most}",
)
_LONGEST_RUN = 1000


class Step(Entry):
    title: Text
    keys: tuple[str, ...]


class Way(Step):
    """One of several ways to give the same thing."""


class Alternatives(Entry):
    within: tuple[str, ...]
    title: Text
    ways: tuple[Way, ...] = Field(min_length=2)


class Bays(Entry):
    key: str
    rows: Literal["edge", "middle", "all", "spans"]
    step: float | None = Field(default=None, gt=0)
    """In metres, where these rows do not keep the plan's step."""


class Sketch(Entry):
    """Each is the key of an input."""

    along: str
    across: str
    step: str | None = None
    height: str | None = None
    depth: str | None = None
    walls: str | None = None
    zones: str | None = None
    bays: tuple[Bays, ...] = ()


class Offer(Entry):
    source: str = Field(alias="from")
    """A table, and after points the columns to take."""
    written: str = "{}"
    counted: bool = False
    """Whether the table holds only the last number of a run that begins at 1."""


class Guide(Entry):
    steps: tuple[Step, ...] = ()
    sketch: Sketch | None = None
    alternatives: tuple[Alternatives, ...] = ()
    offers: dict[str, tuple[Offer | str, ...]] = Field(default_factory=dict)
    stated_in: dict[str, Text] = Field(default_factory=dict)
    meanings: dict[str, Text] = Field(default_factory=dict)
    examples: dict[str, Text] = Field(default_factory=dict)

    def extended(self, other: "Guide") -> "Guide":
        return Guide(
            steps=self.steps + other.steps,
            sketch=other.sketch or self.sketch,
            alternatives=other.alternatives + self.alternatives,
            offers=self.offers | other.offers,
            stated_in=self.stated_in | other.stated_in,
            meanings=self.meanings | other.meanings,
            examples=self.examples | other.examples,
        )


@cache
def guide_of(base: RuleBase) -> Guide:
    """Without the help, which is long, and which the start page does not need."""
    return _gathered(Guide(), base, ("guide.yaml",))


@cache
def guide_with_help(base: RuleBase) -> Guide:
    common = read_data(data_folder("templates") / "web" / "help.yaml", Guide)[0]
    return _gathered(common, base, ("guide.yaml", "help.yaml"))


def _gathered(guide: Guide, base: RuleBase, names: tuple[str, ...]) -> Guide:
    for folder in dict.fromkeys([base.home, *(pack.rules(base.id) for pack in base.packs)]):
        for path in filter(Path.is_file, (folder / "form" / name for name in names)):
            with blamed_on(base.packs):
                own, parsed = read_data(path, Guide)
                for place, cause in _faults(own, base):
                    raise fault_at(parsed, place, cause)
            guide = guide.extended(own)
    return guide


@cache
def _pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(re.escape(pattern).replace(r"\*", "[^.]*").replace(r"\?", "[^.]"))


def fits(pattern: str, key: str) -> bool:
    return _pattern(pattern).fullmatch(key) is not None


def _patterns_in(heading: str) -> list[str]:
    return [each.strip() for each in heading.split(",")]


class ByKey(Generic[Told]):
    """Of the entries that fit a key, the one that spells most of it holds; of equal ones, the last."""

    def __init__(self, entries: Mapping[str, Told]) -> None:
        self._told = {pattern: told for each, told in entries.items() for pattern in _patterns_in(each)}
        loose = [pattern for pattern in reversed(self._told) if re.search("[*?]", pattern)]
        self._loose = sorted(loose, key=lambda pattern: -len(pattern.replace("*", "")))

    def own(self, key: str) -> Told | None:
        fitting = key if key in self._told else next((each for each in self._loose if fits(each, key)), "")
        return self._told.get(fitting)

    def nearest(self, key: str) -> Told | None:
        """What is told of the input itself, or else of the nearest section round it."""
        found = self.own(key)
        return self.nearest(key.rpartition(".")[0]) if found is None and "." in key else found


def offered(base: RuleBase, offers: tuple[Offer | str, ...]) -> list[str]:
    """In the order of a catalogue: С2 before С10."""
    listed: list[str] = []
    for offer in (Offer(source=each) if isinstance(each, str) else each for each in offers):
        entries = list(_entries(base, offer.source))
        if offer.counted:
            entries = [str(number) for number in range(1, _last_of(entries, offer.source) + 1)]
        listed += sorted(map(offer.written.format, entries), key=_natural)
    return list(dict.fromkeys(listed))


def _last_of(entries: list[str], source: str) -> int:
    if not entries or not all(each.isdecimal() and int(each) <= _LONGEST_RUN for each in entries):
        raise Refusal(_NOT_A_COUNT, name=source, most=_LONGEST_RUN)
    return max(map(int, entries))


def _entries(base: RuleBase, source: str) -> Iterator[str]:
    name, *columns = source.split(".")
    table = base.tables.get(name)
    places = {column.name: place for place, column in enumerate(table.keys)} if table else {}
    field = ".".join(columns) or SOLE_FIELD
    if table and columns and places.keys() >= set(columns):
        for key in table.rows:
            yield "×".join(_written(key[places[each]], table.keys[places[each]].type) for each in columns)
    elif table and field in table.fields:
        for cell in (row[field] for row in table.rows.values() if field in row):
            for value in cell.candidates:
                items = value if isinstance(value, list) else [value]
                yield from (_written(item, table.fields[field][0]) for item in items)
    else:
        raise Refusal(_NO_SUCH_COLUMN, name=source)


def _written(value: Any, kind: Type) -> str:
    if isinstance(value, list):
        return "×".join(_written(item, kind) for item in value)
    number = innermost(kind)
    if isinstance(number, Number):
        return f"{value / (number.shown_in.size if number.shown_in else 1):g}"
    return str(value)


def _natural(text: str) -> list[Any]:
    parts = re.split(r"(\d+(?:\.\d+)?)", text)
    return [float(part) if place % 2 else part for place, part in enumerate(parts)]


def _faults(guide: Guide, base: RuleBase) -> Iterator[tuple[KeyPath, Text]]:
    inputs = [key.split(".") for key in (*declarations(base.series.design), *base.series.design.model_fields)]
    known = {".".join(parts[:end]) for parts in inputs for end in range(1, len(parts) + 1)}
    for place, key in _named(guide):
        if key not in known and not any(fits(key, each) for each in known):
            yield place, _NO_SUCH_INPUT.format(key=key)
    for key, offers in guide.offers.items():
        try:
            offered(base, offers)
        except Refusal as refusal:
            yield ("offers", key), refusal.cause
        except (LookupError, ValueError):
            yield ("offers", key), _ODD_WRITING


def _named(guide: Guide) -> Iterator[tuple[KeyPath, str]]:
    for part in ("offers", "stated_in", "meanings"):
        yield from (((part, each), key) for each in getattr(guide, part) for key in _patterns_in(each))
    for position, step in enumerate(guide.steps):
        yield from ((("steps", position), key) for key in step.keys)
    for position, choice in enumerate(guide.alternatives):
        keys = (f"{section}.{key}" for section in choice.within for way in choice.ways for key in way.keys)
        yield from ((("alternatives", position), key) for key in keys)
    if guide.sketch:
        for name, key in (*guide.sketch, *(("bays", each.key) for each in guide.sketch.bays)):
            if isinstance(key, str):
                yield ("sketch", name), re.sub(r"\.\d+$", "", key)
