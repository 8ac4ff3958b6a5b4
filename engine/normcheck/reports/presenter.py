"""Writes values in the report's language and units."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import ListOf, Number, Type, Word, innermost
from normcheck.knowledge.document import place_text
from normcheck.knowledge.figures import Cell, Key, KeyColumn, Table
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import DIMENSIONLESS, Unit, internal_unit, parse_unit
from normcheck.reports.headings import key_heading
from normcheck.reports.model import Units
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

_YES, _NO, _NONE = Text("yes", "да"), Text("no", "нет"), Text("none", "нет")
_OR = Text(" or ", " или ")
_AND_MORE = Text("… ({count} in all)", "… (всего {count})")
_STRESS = parse_unit("MPa")
_LONGEST_LIST = 24
_SIZES = re.compile(r"\d×\d|^\(?-?[\d.]+(; -?[\d.]+)+\)?$")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_NUMERAL = re.compile(r"[IVX]+|[\d.]+")


class Presenter:
    def __init__(self, base: RuleBase, language: Language, units: Units) -> None:
        self.base = base
        self.language = language
        self.units = units
        usual = (parse_unit(name) for name in base.document.units)
        self._usual = {unit.dimension: unit for unit in usual if units == "document" or unit.is_si}
        self._number = lru_cache(maxsize=8192)(self._written)
        """A figure recurs from step to step, and from finding to finding."""
        self._numbers = lru_cache(maxsize=2048)(self._list)
        self.fixed_symbols: dict[object, str] = {}

    def say(self, text: Text, **parts: object) -> str:
        wording = text.ru if self.language == "ru" else text.en
        return wording.format(**parts) if parts else wording

    def unit(self, kind: Type | None) -> Unit:
        number = kind if isinstance(kind, Number) else innermost(kind)
        if not isinstance(number, Number):
            return internal_unit(DIMENSIONLESS)
        if number.shown_in and (self.units == "document" or number.shown_in.is_si):
            return number.shown_in
        dimension = number.dimension or DIMENSIONLESS
        return self._usual.get(dimension) or internal_unit(dimension)

    def quantity(self, number: float, unit: Unit, digits: int = 4) -> str:
        return _quantity(number, unit, self.language, digits)

    def value(self, value: Any, kind: Type | None, digits: int = 4) -> str:
        held = type(value)
        if type(kind) is Number and (held is float or isinstance(value, (float, int))):
            return self._number(value, kind, digits)
        if held is Mark:
            return str(value)
        if held is Unknown:
            return "—" if value.inapplicable else "?"
        if isinstance(value, (list, tuple)):
            item = kind.item if type(kind) is ListOf else None
            if type(item) is Number and len(value) <= _LONGEST_LIST:
                return self._numbers(tuple(value), item, digits)
            return self._list(value, item, digits)
        if isinstance(value, Text):
            return self.say(value)
        if isinstance(value, str):
            own = kind.choices if isinstance(kind, Word) and kind.choices else self.base.words
            return own[value][self.language] if value in own else self._sizes(value)
        if isinstance(kind, Number):
            return self.quantity(value, self.unit(kind), digits)
        return self.say(_YES if value else _NO)

    def _sizes(self, text: str) -> str:
        """A section's sizes, or a point's coordinates, which a calculation gives as a name."""
        return _DECIMAL_POINT.sub(",", text) if self.language == "ru" and _SIZES.search(text) else text

    def _written(self, value: float, kind: Number, digits: int) -> str:
        # The usual unit of a pressure is that of roof loads; a stress would run to nine digits in it.
        is_stress = not kind.shown_in and kind.dimension == _STRESS.dimension and abs(value) >= _STRESS.size
        return _quantity(value, _STRESS if is_stress else self.unit(kind), self.language, digits)

    def _list(self, items: Sequence[Any], kind: Type | None, digits: int) -> str:
        shown = items[:_LONGEST_LIST]
        if isinstance(kind, Number) and shown:
            unit = self.unit(kind)
            written = [write_number(item / unit.size, self.language, digits) for item in shown[:-1]]
            written.append(self.quantity(shown[-1], unit, digits))
        else:
            written = [self.value(item, kind, digits) for item in shown]
            written = [f"({item})" for item in written] if isinstance(kind, ListOf) else written
        if len(items) > len(shown):
            written.append(self.say(_AND_MORE, count=len(items)))
        number = innermost(kind) if self.language == "ru" else None
        has_decimal_commas = isinstance(number, Number) and not number.whole
        return ("; " if has_decimal_commas else ", ").join(written) or self.say(_NONE)

    def place(self, place: str) -> str:
        return place_text(place)[self.language]

    def table_key(self, table: Table, key: Key) -> str:
        return "; ".join(self._key_part(column, part) for column, part in zip(table.keys, key, strict=True))

    def _key_part(self, column: KeyColumn, part: Any) -> str:
        """A word or a mark speaks for itself; a number, a numeral or a yes needs its heading."""
        shown = self.value(part, column.type)
        is_bare = not isinstance(part, str) or _NUMERAL.fullmatch(shown)
        heading = key_heading(column.name, self.base) if is_bare else None
        return f"{self.say(heading)} {shown}" if heading else shown

    def source(self, table: Table, key: Key) -> str:
        # Marks that are equal may be typed differently, so the cache goes by their spelling.
        return _source(self, table, key, tuple(map(str, key)) if Mark in map(type, key) else ())

    def cell_title(self, cell: Cell) -> str:
        title = cell.table.fields[cell.field][1].title[self.language]
        return f"{title} ({self.table_key(cell.table, cell.key)})" if cell.key else title

    def candidates(self, cell: Cell) -> str:
        kind = cell.table.fields[cell.field][0]
        joint = " … " if cell.is_range or cell.is_model_error else self.say(_OR)
        return joint.join(self.value(c, kind) for c in cell.candidates[cell.is_model_error :])


@cache
def presenter_for(base: RuleBase, language: Language, units: Units) -> Presenter:
    return Presenter(base, language, units)


@lru_cache(maxsize=8192)
def _quantity(number: float, unit: Unit, language: Language, digits: int) -> str:
    written, symbol = write_number(number / unit.size, language, digits), unit.symbol[language]
    return f"{written} {symbol}" if symbol and symbol != "°" else written + symbol


@lru_cache(maxsize=4096)
def _source(presenter: Presenter, table: Table, key: Key, _spelling: tuple[str, ...]) -> str:
    return presenter.place(table.place) + (f": {presenter.table_key(table, key)}" if key else "")
