"""Lays a series' fact models out as the rows and sheets of a form, with the example's values in words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from normcheck.facts.kinds import Boolean, Choice, Measure
from normcheck.facts.sections import SELECTED_KEYS, Section
from normcheck.facts.tabular import Links
from normcheck.loading.form_reader import MOST_LISTS, NO_ITEMS, ON_A_SHEET, PRESENT
from normcheck.loading.slots import Slot, slots_of
from normcheck.loading.sources import Source
from normcheck.quantities.numbers import split_number
from normcheck.quantities.units import Dimension, Unit, parse_unit
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised

_LONGEST_SHEET, _SHORTEST_SHEET = 300, 8
_LONGEST_NAME = 31
_FIRST_SHEET, _LAST_SHEET = Text("Design", "Проект"), Text("Other topics", "Прочие разделы")
_ACROSS = Text("a column an item", "по столбцу на элемент")
_IN_ONE_CELL = Text("several: part them with “;”", "несколько — через «;»")
_TWO_IN_ONE_CELL = Text("a list for each, as in 2, 5; 3, 6", "по списку на каждый: 2, 5; 3, 6")
IF_EMPTY = Text("“none” if there are none", "«нет», если их нет")
_OPTIONAL = Text("optional section", "необязательный раздел")
_IN_A_FILE = Text(", or in a file", " или в файле")
_NO = Text("no", "нет")


@dataclass
class Row:
    key: str
    slot: Slot
    depth: int
    lists: int
    """How many lists the key leaves unnumbered."""
    samples: dict[tuple[int, ...], Any] = field(default_factory=dict)
    """The example's values, by their places in those lists."""
    notes: list[Text] = field(default_factory=list)
    sheet: str = ""
    """Where its values are, if not here."""


def sheets_of(
    base: RuleBase, example: dict[str, Any], language: Language, prefix: str = ""
) -> dict[str, list[Row]]:
    """One sheet, which can then be saved as CSV, unless it would be too long to find one's way in.

    Optional topics and the long sections that the example does without then have sheets of their own.
    """
    rows = list(rows_of(base.series.design, "", 0, 0, {(): example}))
    for row in (row for row in rows if row.sheet):
        row.sheet = prefix + row.sheet
        row.notes = [ON_A_SHEET.format(name=row.sheet) + _IN_A_FILE]
    first: list[Row] = []
    sheets, last = {_FIRST_SHEET[language]: first}, list[Row]()
    topics = {key.partition(".")[0] for topic in base.topics.values() for key in topic.uses.inputs}
    for key, group in groupby(rows, lambda row: row.key.partition(".")[0]):
        section = list(group)
        head, is_long = section[0], len(section) >= _SHORTEST_SHEET
        if len(rows) <= _LONGEST_SHEET or not (key in topics or (is_long and key not in example)):
            first += section
            continue
        name = _sheet_name(head.slot.title[language], prefix) if is_long else ""
        if name and name.casefold() not in map(str.casefold, sheets):
            sheets[name] = section
        else:
            name = prefix + _LAST_SHEET[language]
            last += section
        first.append(Row(head.key, head.slot, 0, 0, notes=[ON_A_SHEET.format(name=name)], sheet=name))
    return sheets | ({prefix + _LAST_SHEET[language]: last} if last else {})


def _sheet_name(title: str, prefix: str) -> str:
    """As many whole words as Excel takes, with no preposition left hanging."""
    name = prefix + capitalised(re.split(r"[,;:(\[\]*?/\\']", title)[0].strip())
    if len(name) > _LONGEST_NAME:
        name = re.sub(r"(?: \w{1,3})* \S*$", "", name[: _LONGEST_NAME + 1])
    return name[:_LONGEST_NAME]


def rows_of(
    model: type[Section], prefix: str, depth: int, lists: int, sections: dict[tuple[int, ...], Any]
) -> Iterator[Row]:
    whole = {places: _in_full(model, section) for places, section in sections.items()}
    for name, slot in slots_of(model).items():
        if name == SELECTED_KEYS:
            continue
        samples = {places: given[name] for places, given in whole.items() if given.get(name) is not None}
        if slot.tabular:
            yield Row(prefix + name, slot, depth, lists, sheet=name)
            for option in (
                ("file", "units", "vertical") if isinstance(slot.tabular, Links) else ("file", "vertical")
            ):
                yield Row(f"{prefix}{name}.{option}", slots_of(Source)[option], depth + 1, lists)
            continue
        for _ in range(slot.lists):
            samples = _spread(samples)
        row = Row(prefix + name, slot, depth, lists + slot.lists, samples)
        row.notes = list(_notes(row, is_optional=model.model_fields[name].default is None))
        yield row
        if slot.section:
            items = {places: given for places, given in samples.items() if given != []}
            row.samples = {places: given for places, given in samples.items() if not given}
            yield from rows_of(slot.section, f"{prefix}{name}.", depth + 1, row.lists, items)


def _in_full(model: type[Section], given: Any) -> dict[str, Any]:
    """A model may take a short form, such as one word for a whole section."""
    for validator in model.__pydantic_decorators__.model_validators.values():
        given = validator.func(given) if validator.info.mode == "before" else given
    return dict(given)


def _spread(samples: dict[tuple[int, ...], Any]) -> dict[tuple[int, ...], Any]:
    return {(*places, n): item for places, items in samples.items() for n, item in enumerate(items or [[]])}


def _notes(row: Row, is_optional: bool) -> Iterator[Text]:
    slot = row.slot
    if row.lists == MOST_LISTS:
        yield _TWO_IN_ONE_CELL
    elif row.lists == 2 and (slot.lists or not slot.section):
        yield _IN_ONE_CELL
    elif slot.lists:
        yield _ACROSS
    if slot.lists and slot.section and not slot.least_items:
        yield IF_EMPTY
    if slot.section and is_optional and not (slot.lists or row.depth):
        yield _OPTIONAL


def unit_of(row: Row, usual: dict[Dimension, Unit]) -> Unit | None:
    """The example's; else the one that reports show."""
    kind = row.slot.kind
    if not (isinstance(kind, Measure) and kind.unit):
        return None
    typed = (split_number(given)[1] for given in row.samples.values() if given != [])
    if in_example := next(typed, ""):
        return parse_unit(in_example)
    own = parse_unit(kind.unit)
    return own if kind.always_shown_so or kind.bare else usual.get(own.dimension, own)


def cells_of(row: Row, unit: Unit | None, language: Language) -> dict[int, str | float]:
    values = {places: _worded(given, row.slot, unit, language) for places, given in row.samples.items()}
    for between in (", ", "; ")[MOST_LISTS - row.lists :]:
        lists: dict[tuple[int, ...], dict[int, str]] = {}
        for places, value in values.items():
            lists.setdefault(places[:-1], {})[places[-1]] = str(value)
        values = {
            places: between.join(items.get(place, "") for place in range(max(items) + 1))
            for places, items in lists.items()
        }
    return {places[0] if places else 0: value for places, value in values.items()}


def _worded(given: Any, slot: Slot, unit: Unit | None, language: Language) -> str | float:
    if given in ([], {}):
        return (NO_ITEMS if given == [] else PRESENT)[language]
    if isinstance(slot.kind, Boolean):
        return (PRESENT if slot.kind.read(given) else _NO)[language]
    if isinstance(slot.kind, Choice):
        return _wording(slot.kind, slot.kind.read(given), language)
    if isinstance(slot.kind, Measure):
        number, typed_unit = split_number(given)
        if parse_unit(typed_unit or slot.kind.unit).name == (unit.name if unit else ""):
            is_plain = "/" not in str(given).removesuffix(typed_unit)
            if is_plain and (typed_unit or slot.kind.bare or not slot.kind.unit):
                return int(number) if number.is_integer() else number
        elif not typed_unit and slot.kind.bare:
            return f"{given} {slot.kind.unit}"
    return int(given) if re.fullmatch(r"0|[1-9]\d{0,8}", str(given)) else str(given)


def _wording(kind: Choice, word: str, language: Language) -> str:
    wording = kind.words[word][language]
    return wording if kind.read(wording) == word else word


def choices_of(slot: Slot, language: Language) -> list[str]:
    if isinstance(slot.kind, Choice):
        return [_wording(slot.kind, word, language) for word in slot.kind.words]
    return [PRESENT[language], _NO[language]] if isinstance(slot.kind, Boolean) else []
