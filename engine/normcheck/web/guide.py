"""What a series, or a pack, says about its own form in `form/guide.yaml`. Described in docs/serve.md."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, Literal, TypeVar

from pydantic import Field

from normcheck.errors import Refusal
from normcheck.facts.declarations import declarations
from normcheck.facts.types import Number, Type, innermost
from normcheck.files.parsed import KeyPath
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
    guide = Guide()
    for folder in dict.fromkeys([base.home, *(pack.rules(base.id) for pack in base.packs)]):
        if (path := folder / "form" / "guide.yaml").is_file():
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


def nearest(told: Mapping[str, Told], key: str) -> Told | None:
    """What is told of the input itself, or else of the nearest section round it."""
    found = next((each for pattern, each in told.items() if fits(pattern, key)), None)
    return nearest(told, key.rpartition(".")[0]) if found is None and "." in key else found


def offered(base: RuleBase, offers: tuple[Offer | str, ...]) -> list[str]:
    """In the order of a catalogue: С2 before С10."""
    listed: list[str] = []
    for offer in (Offer(source=each) if isinstance(each, str) else each for each in offers):
        listed += sorted(map(offer.written.format, _entries(base, offer.source)), key=_natural)
    return list(dict.fromkeys(listed))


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
        if not any(fits(key, each) for each in known):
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
        yield from (((part, key), key) for key in getattr(guide, part))
    for position, step in enumerate(guide.steps):
        yield from ((("steps", position), key) for key in step.keys)
    for position, choice in enumerate(guide.alternatives):
        keys = (f"{section}.{key}" for section in choice.within for way in choice.ways for key in way.keys)
        yield from ((("alternatives", position), key) for key in keys)
    if guide.sketch:
        for name, key in (*guide.sketch, *(("bays", each.key) for each in guide.sketch.bays)):
            if isinstance(key, str):
                yield ("sketch", name), re.sub(r"\.\d+$", "", key)
