"""Annotations that say how a field is read, and what it is to a rule."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal
from unicodedata import normalize

from pydantic_core import core_schema

from normcheck.errors import Refusal
from normcheck.quantities.marks import Mark, fold
from normcheck.quantities.numbers import at_most, significant, split_number
from normcheck.quantities.units import parse_unit
from normcheck.text import Text, same_in_both

_NEEDS_VALUE = Text("expected a single value", "нужно одно значение")
_NEEDS_UNIT = Text(
    "the number needs its unit, such as {choices}", "укажите единицу измерения, например {choices}"
)
_WITH_UNIT, _OR = Text("“{number} {unit}”", "«{number} {unit}»"), Text(" or ", " или ")
_RIVAL_UNITS = {
    "mm": "m",
    "kN": "tf",
    "kN/m": "tf/m",
    "kN*m": "tf*m",
    "kPa": "kgf/m2",
    "MPa": "kgf/cm2",
}
"""What a bare number may as well have meant. A lone suggestion would be copied, right or wrong."""
_WRONG_UNIT = Text(
    "wrong unit “{typed}”: expected {unit} or another unit of that kind",
    "единица «{typed}» не подходит: нужна {unit} или другая единица той же величины",
)
_TAKES_NO_UNIT = Text("expected a plain number, without “{typed}”", "нужно число без единицы «{typed}»")
_ABOVE = Text("must be greater than {limit}, not {typed}", "должно быть больше {limit}, а задано {typed}")
_AT_LEAST = Text("must be at least {limit}, not {typed}", "должно быть не меньше {limit}, а задано {typed}")
_AT_MOST = Text("must be at most {limit}, not {typed}", "должно быть не больше {limit}, а задано {typed}")
_NEEDS_WHOLE = Text("expected a whole number, not “{typed}”", "нужно целое число, а задано «{typed}»")
_NEEDS_YES_OR_NO = Text("expected yes or no, not “{typed}”", "нужно «да» или «нет», а задано «{typed}»")
_NEEDS_CHOICE = Text("“{typed}” is not one of: {choices}", "«{typed}» не входит в перечень: {choices}")
_NEEDS_MARK = Text("“{typed}” is not a mark", "«{typed}» не является маркой")
_YES_OR_NO = dict.fromkeys(("true", "yes", "да", "есть", "истина"), True) | dict.fromkeys(
    ("false", "no", "нет", "ложь"), False
)
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_LONGEST_MARK = 60


class Kind(ABC):
    """Reads one scalar, whether a file gave it as text or as a number."""

    @abstractmethod
    def read(self, typed: object) -> Any: ...

    @abstractmethod
    def json_schema(self) -> dict[str, Any]: ...

    def _read_scalar(self, typed: object) -> Any:
        if type(typed) is not str and (typed is None or isinstance(typed, Mapping | list | tuple)):
            raise Refusal(_NEEDS_VALUE)
        return self.read(typed)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._read_scalar)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: Any) -> dict[str, Any]:
        return self.json_schema()


@dataclass(frozen=True)
class Measure(Kind):
    """A number of the same kind as `unit`. The bounds are in that unit."""

    unit: str
    bare: bool = False
    """Whether a number without a unit is taken to be in `unit`."""
    always_shown_so: bool = False
    """Whether reports keep to `unit` rather than the document's usual one, as with welds in mm."""
    above: float | None = None
    least: float | None = None
    most: float | None = None

    def read(self, typed: object) -> float:
        number, typed_unit = split_number(typed)
        own = parse_unit(self.unit)
        if typed_unit:
            number *= self._size_of(typed_unit)
        elif self.bare or not self.unit:
            number *= own.size
        elif not (self.unit == "%" and abs(number) < 1):
            raise Refusal(_NEEDS_UNIT, choices=self._with_units(str(typed).strip()))
        self._hold_to_bounds(number / own.size, typed)
        return significant(number, 15)

    def _with_units(self, number: str) -> Text:
        own = _WITH_UNIT.format(number=number, unit=parse_unit(self.unit).symbol)
        rival = _RIVAL_UNITS.get(self.unit)
        return own + _OR + _WITH_UNIT.format(number=number, unit=parse_unit(rival).symbol) if rival else own

    def _size_of(self, typed_unit: str) -> float:
        own, given = parse_unit(self.unit), parse_unit(typed_unit)
        for unit in (given, given.as_weight_or_mass()):
            if unit.dimension == own.dimension:
                return unit.size
        raise Refusal(_WRONG_UNIT if self.unit else _TAKES_NO_UNIT, typed=typed_unit, unit=own.symbol)

    def _hold_to_bounds(self, number: float, typed: object) -> None:
        def refusal(cause: Text, limit: float) -> Refusal:
            unit = (
                same_in_both(" ") + parse_unit(self.unit).symbol if limit and self.unit else same_in_both("")
            )
            return Refusal(cause, limit=same_in_both(f"{limit:g}") + unit, typed=typed)

        if self.above is not None and at_most(number, self.above):
            raise refusal(_ABOVE, self.above)
        if self.least is not None and not at_most(self.least, number):
            raise refusal(_AT_LEAST, self.least)
        if self.most is not None and not at_most(number, self.most):
            raise refusal(_AT_MOST, self.most)

    def json_schema(self) -> dict[str, Any]:
        with_unit = {"type": "string", "pattern": r"^\s*[-+−]?[0-9.,]"}
        if self.unit and not self.bare:
            return {**with_unit, "x-unit": self.unit}
        bounds = {"exclusiveMinimum": self.above, "minimum": self.least, "maximum": self.most}
        number = {"type": "number"} | {name: bound for name, bound in bounds.items() if bound is not None}
        return {"anyOf": [number, with_unit], "x-unit": self.unit}


@dataclass(frozen=True)
class Whole(Kind):
    least: int = 0
    most: int = 10_000_000

    def read(self, typed: object) -> int:
        number, rest = split_number(typed)
        if rest or number != int(number):
            raise Refusal(_NEEDS_WHOLE, typed=typed)
        if number < self.least:
            raise Refusal(_AT_LEAST, limit=self.least, typed=typed)
        if number > self.most:
            raise Refusal(_AT_MOST, limit=self.most, typed=typed)
        return int(number)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}


@dataclass(frozen=True)
class Boolean(Kind):
    def read(self, typed: object) -> bool:
        answer = _YES_OR_NO.get(str(typed).strip().lower())
        if answer is None:
            raise Refusal(_NEEDS_YES_OR_NO, typed=typed)
        return answer

    def json_schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


@dataclass(frozen=True)
class Typed(Kind):
    """A mark, or free text."""

    form: Literal["mark", "text"]

    def read(self, typed: object) -> str:
        text = " ".join(str(typed).encode(errors="replace").decode().split())
        if self.form == "text":
            return text
        if isinstance(typed, bool) or len(text) > _LONGEST_MARK or not any(c.isalnum() for c in text):
            raise Refusal(_NEEDS_MARK, typed=text[:_LONGEST_MARK])
        return Mark(text)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string"}


class Choice(Kind):
    """One of a few words, each with its English and Russian wording. The wordings are accepted too."""

    def __init__(self, *literal: str, **worded: tuple[str, str]) -> None:
        self.words = {word: same_in_both(word) for word in literal}
        self.words |= {word: Text(*wordings) for word, wordings in worded.items()}
        self._spellings = {fold(s): word for word, text in self.words.items() for s in (text.en, text.ru)}
        self._spellings |= {str(n): word for n, word in enumerate(_ROMAN, 1) if word in self.words}
        self._spellings |= {fold(word): word for word in self.words}

    def _word_for(self, typed: object) -> str | None:
        # Word processors have one sign for Ⅱ.
        return self._spellings.get(fold(str(typed))) or self._spellings.get(
            fold(normalize("NFKC", str(typed)))
        )

    def knows(self, typed: object) -> bool:
        return self._word_for(typed) is not None

    def read(self, typed: object) -> str:
        word = self._word_for(typed)
        if word is None:
            russian = (w if text.ru == w else f"{w} ({text.ru})" for w, text in self.words.items())
            raise Refusal(_NEEDS_CHOICE, typed=typed, choices=Text(", ".join(self.words), ", ".join(russian)))
        return word

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.words)}
