"""Annotations that say how a field is read, and what it is to a rule."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, ClassVar, Literal, Self
from unicodedata import normalize

from pydantic_core import core_schema

from normcheck.errors import Refusal
from normcheck.quantities.marks import Mark, fold, spellings_pattern
from normcheck.quantities.numbers import at_most, significant, split_number, write_number
from normcheck.quantities.units import parse_unit
from normcheck.text import Text, same_in_both

DASH = re.compile(r"\s*[-‐‑‒–—―−]{1,3}\s*")
LONGEST_BUILDING = 1000
"""In metres. A size beyond it was meant in millimetres, unless it carries its unit."""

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
_IN_MILLIMETRES = Text(
    "a bare number is in metres; if {typed} is in millimetres, write “{typed} mm” or {metres}",
    "число без единицы задаёт метры; если {typed} — это миллиметры, напишите «{typed} мм» или {metres}",
)
_AT_MOST_METRES = Text("must be at most {limit} m; ", "должно быть не больше {limit} м; ")
_IF_METRES = Text("; if not, write “{typed} m”", "; если нет — «{typed} м»")
_NEEDS_WHOLE = Text("expected a whole number, not “{typed}”", "нужно целое число, а задано «{typed}»")
_NEEDS_YES_OR_NO = Text("expected yes or no, not “{typed}”", "нужно «да» или «нет», а задано «{typed}»")
_NEEDS_CHOICE = Text("“{typed}” is not one of: {choices}", "«{typed}» не входит в перечень: {choices}")
_NEEDS_MARK = Text("“{typed}” is not a mark", "«{typed}» не является маркой")
_YES_OR_NO = dict.fromkeys(("true", "yes", "да", "есть", "истина"), True) | dict.fromkeys(
    ("false", "no", "нет", "ложь"), False
)
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_ROMAN_SIGNS = "ⅠⅡⅢⅣⅤⅥⅦⅧ"
_LONGEST_MARK = 60
_FEWEST_MILLIMETRES = 20
# The last two are what the DOS code page makes of « and ».
_OTHER_QUOTES = (("", ""), ('"', '"'), ("“", "”"), ("<", ">"), ("?", "?"))
_NUMBER_IN_TEXT: dict[str, Any] = {"type": "string", "pattern": r"^\s*[-+−–]?[0-9.,]"}


def any_case(words: Iterable[str]) -> str:
    """JSON Schema has no flag for it."""
    spelt = ("".join(f"[{letter}{letter.upper()}]" for letter in word) for word in words)
    return rf"^\s*(?:{'|'.join(spelt)})\s*$"


class Kind(ABC):
    """Reads one scalar, whether a file gave it as text or as a number."""

    remembers: ClassVar[bool] = False
    """Whether what it reads is immutable, so that designs which repeat a text may share the value."""

    @abstractmethod
    def read(self, typed: object) -> Any: ...

    @abstractmethod
    def json_schema(self) -> dict[str, Any]: ...

    def _read_scalar(self, typed: object) -> Any:
        if type(typed) is not str and (typed is None or isinstance(typed, Mapping | list | tuple)):
            raise Refusal(_NEEDS_VALUE)
        return self.read(typed)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        if not self.remembers:
            return core_schema.no_info_plain_validator_function(self._read_scalar)
        remembered = lru_cache(maxsize=256)(self.read)

        def read(typed: object) -> Any:
            return remembered(typed) if type(typed) is str and len(typed) < 100 else self._read_scalar(typed)

        return core_schema.no_info_plain_validator_function(read)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: Any) -> dict[str, Any]:
        return self.json_schema()


@dataclass(frozen=True)
class Measure(Kind):
    """A number of the same kind as `unit`. The bounds are in that unit."""

    remembers = True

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
            if self.unit == "m":
                self._refuse_millimetres(number)
            number *= own.size
        elif not (self.unit == "%" and abs(number) < 1):
            raise Refusal(_NEEDS_UNIT, choices=self._with_units(str(typed).strip()))
        self._hold_to_bounds(number / own.size, typed)
        return significant(number, 15)

    def _refuse_millimetres(self, number: float) -> None:
        """Coordinates, whose bounds are far wider than a building, may be of any size."""
        most = self.most or math.inf
        least_suspect = max(_FEWEST_MILLIMETRES, min(most, LONGEST_BUILDING))
        if least_suspect < number <= 1000 * most and most <= 10 * LONGEST_BUILDING:
            typed, metres, limit = (
                Text(write_number(n, "en", 9), write_number(n, "ru", 9))
                for n in (number, number / 1000, most)
            )
            cause = _IN_MILLIMETRES + _IF_METRES if number <= most else _AT_MOST_METRES + _IN_MILLIMETRES
            raise Refusal(cause, typed=typed, metres=metres, limit=limit)

    def _with_units(self, number: str) -> Text:
        own = _WITH_UNIT.format(number=number, unit=parse_unit(self.unit).symbol)
        rival = _RIVAL_UNITS.get(self.unit)
        return own + _OR + _WITH_UNIT.format(number=number, unit=parse_unit(rival).symbol) if rival else own

    def _size_of(self, typed_unit: str) -> float:
        own = parse_unit(self.unit)
        # Windows-1251 has no ², and Excel saves it as “?”. Only one power gives the right kind of unit.
        lost_power = re.fullmatch(r"[^?]*[мm]\?[^?]*", typed_unit)
        for spelt in [typed_unit.replace("?", power) for power in "234"] if lost_power else [typed_unit]:
            given = parse_unit(spelt)
            if given.dimension == own.dimension:
                return given.size
            if (swapped := given.as_weight_or_mass()).dimension == own.dimension:
                return swapped.size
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
        if self.unit and not self.bare:
            fraction = [{"type": "number", "exclusiveMinimum": -1, "exclusiveMaximum": 1}] * (
                self.unit == "%"
            )
            return ({"anyOf": [*fraction, {**_NUMBER_IN_TEXT}]} if fraction else _NUMBER_IN_TEXT) | {
                "x-unit": self.unit
            }
        bounds = {"exclusiveMinimum": self.above, "minimum": self.least, "maximum": self.most}
        number = {"type": "number"} | {name: bound for name, bound in bounds.items() if bound is not None}
        return {"anyOf": [number, {**_NUMBER_IN_TEXT}], "x-unit": self.unit}


@dataclass(frozen=True)
class Whole(Kind):
    remembers = True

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
        return {
            "anyOf": [{"type": "integer", "minimum": self.least, "maximum": self.most}, {**_NUMBER_IN_TEXT}]
        }


@dataclass(frozen=True)
class Boolean(Kind):
    remembers = True

    def read(self, typed: object) -> bool:
        answer = _YES_OR_NO.get(str(typed).strip().lower())
        if answer is None:
            raise Refusal(_NEEDS_YES_OR_NO, typed=typed)
        return answer

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["boolean", "string"], "pattern": any_case(_YES_OR_NO)}


@dataclass(frozen=True)
class Typed(Kind):
    """A mark, or free text."""

    remembers = True

    form: Literal["mark", "text"]

    def read(self, typed: object) -> str:
        text = " ".join(str(typed).encode(errors="replace").decode().split())
        if self.form == "text":
            return text
        if isinstance(typed, bool) or len(text) > _LONGEST_MARK or not any(c.isalnum() for c in text):
            raise Refusal(_NEEDS_MARK, typed=text[:_LONGEST_MARK])
        return Mark(text)

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", *["boolean"] * (self.form == "text")]}


class Choice(Kind):
    """One of a few words, each with its English and Russian wording. The wordings are accepted too."""

    remembers = True

    def __init__(self, *literal: str, **worded: tuple[str, str]) -> None:
        self.words = {word: same_in_both(word) for word in literal}
        self.words |= {word: Text(*wordings) for word, wordings in worded.items()}
        self._spellings = {fold(s): word for word, text in self.words.items() for s in (text.en, text.ru)}
        self._spellings |= {str(n): word for n, word in enumerate(_ROMAN, 1) if word in self.words}
        self._spellings |= {fold(word): word for word in self.words}
        self._loose = {
            fold(text.ru.replace("«", left).replace("»", right)): word
            for word, text in self.words.items()
            for left, right in (_OTHER_QUOTES if "«" in text.ru else ())
        }
        self._loose = {typed: word for typed, word in self._loose.items() if typed not in self._spellings}

    def also(self, **spellings: str) -> Self:
        """Other names in common use for each word, parted by `|`. They are read, but never offered."""
        self._loose |= {fold(name): word for word, names in spellings.items() for name in names.split("|")}
        return self

    def _word_for(self, typed: object) -> str | None:
        # Word processors have one sign for Ⅱ.
        return (
            self._spellings.get(fold(str(typed)))
            or self._spellings.get(fold(normalize("NFKC", str(typed))))
            or self._loose.get(fold(str(typed)))
        )

    def knows(self, typed: object, loosely: bool = True) -> bool:
        return self._word_for(typed) is not None and (loosely or fold(str(typed)) not in self._loose)

    def read(self, typed: object) -> str:
        word = self._word_for(typed)
        if word is None:
            russian = (w if text.ru == w else f"{w} ({text.ru})" for w, text in self.words.items())
            raise Refusal(_NEEDS_CHOICE, typed=typed, choices=Text(", ".join(self.words), ", ".join(russian)))
        return word

    def json_schema(self) -> dict[str, Any]:
        """The words are for an editor to offer; the pattern takes every other way of typing them."""
        spellings = [*self._spellings, *self._loose, *(sign for sign in _ROMAN_SIGNS if self.knows(sign))]
        numbers = [
            float(s) if "." in s else int(s) for s in spellings if re.fullmatch(r"[0-9]+(\.[0-9]+)?", s)
        ]
        pattern = f"^(?:{'|'.join(map(spellings_pattern, spellings))})$"
        return {"anyOf": [{"enum": [*self.words, *numbers]}, {"type": "string", "pattern": pattern}]}
