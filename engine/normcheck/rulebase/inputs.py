"""Builds the inputs that rule files declare into the fact models."""

import keyword
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field, create_model

from normcheck.errors import Refusal
from normcheck.expressions.compiler import RESERVED_NAMES
from normcheck.facts.extending import Fields, extended
from normcheck.facts.fields import FreeText, MemberMark, YesNo
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Design, Section, ask, part
from normcheck.facts.types import Record, innermost, inputs_of
from normcheck.quantities.marks import fold
from normcheck.quantities.numbers import at_most
from normcheck.quantities.units import parse_unit
from normcheck.rulebase.input_format import InputFormat
from normcheck.rulebase.written import Written
from normcheck.text import Text, suggestion

_LIST = "list of "
_MOST_ITEMS = 10_000
_COLDEST = -273.15
_NAME = re.compile(r"[a-z][a-z0-9_]{0,59}")
_UNBOUNDED = {"bool": YesNo, "mark": MemberMark, "text": FreeText}
_KINDS = (*_UNBOUNDED, "count", "factor", "choice")

_ODD_NAME = Text(
    "an input's name is made of small Latin letters, digits and _",
    "имя исходного параметра пишется строчными латинскими буквами, цифрами и знаком _",
)
_TAKEN = Text("the name “{name}” is already taken; choose another", "имя «{name}» занято; выберите другое")
_NO_SECTION = Text("there is no section “{name}”", "раздела «{name}» нет")
_NO_SUCH_UNIT = Text(
    "; give a unit such as mm or kN, or one of: {kinds}",
    "; укажите единицу, например mm или kN, либо одно из: {kinds}",
)
_CHOICES_AND_UNIT = Text(
    "`choices` go without a unit, or with `unit: list of choice`",
    "`choices` задают без единицы либо вместе с `unit: list of choice`",
)
_ALIKE = Text("“{word}” would stand for two of the choices", "«{word}» обозначало бы сразу два варианта")
_NO_BOUNDS = Text("only a number has bounds", "границы бывают только у числа")
_EMPTY_RANGE = Text("no value lies within these bounds", "в этих границах нет ни одного значения")
_NOT_A_LIST = Text(
    "`optional` is for a section or a list; any single input may be absent, and is then asked for",
    "`optional` относится к разделу или списку; отдельное значение всегда можно не задать, и его запросят",
)


def with_inputs(design: type[Design], written: Mapping[str, Written[InputFormat]]) -> type[Design]:
    """A dotted key adds to a section, so the shorter keys are built first."""
    for depth in sorted({key.count(".") for key in written}):
        additions: dict[type[Section], Fields] = {}
        for key, entry in written.items():
            if key.count(".") == depth:
                within, _, name = key.rpartition(".")
                model = _section_at(design, within, entry)
                fields = additions.setdefault(model, {})
                if name in fields or (not within and name in RESERVED_NAMES):
                    raise entry.fault(_TAKEN.format(name=name))
                fields[name] = _field(model, name, entry)
        design = extended(design, additions)
    return design


def _section_at(design: type[Design], key: str, entry: Written[InputFormat]) -> type[Section]:
    sections: dict[str, type[Section]] = {"": design}
    for path, (kind, _) in inputs_of(design).items():
        if isinstance(inner := innermost(kind), Record) and inner.is_section:
            sections[path] = inner.model
    if key not in sections:
        raise entry.fault(_NO_SECTION.format(name=key) + suggestion(key, sections))
    return sections[key]


def _field(owner: type[Section], name: str, entry: Written[InputFormat]) -> tuple[Any, Any]:
    content = entry.content
    if not _NAME.fullmatch(name):
        raise entry.fault(_ODD_NAME)
    if name in owner.model_fields or keyword.iskeyword(name) or hasattr(owner, name):
        raise entry.fault(_TAKEN.format(name=name))
    if content.section and not content.optional:
        section = _section(name, "section", entry)
        return section, part(section, content.en, content.ru)
    if content.section:
        annotation = _section(name, "section", entry)
    elif content.each:
        annotation = _list_of(_section(name, "each", entry), content)
    elif (content.unit or "").startswith(_LIST):
        annotation = _value(entry)
        for _ in range((content.unit or "").count(_LIST)):
            annotation = _list_of(annotation, content)
    elif content.optional:
        raise entry.fault(_NOT_A_LIST, "optional")
    else:
        annotation = _value(entry)
    return annotation | None, ask(content.en, content.ru, content.symbol, role=content.role)


def _section(name: str, key: str, entry: Written[InputFormat]) -> Any:
    fields: dict[str, Any] = {
        inner: _field(Section, inner, replace(entry, content=content, path=(*entry.path, key, inner)))
        for inner, content in getattr(entry.content, key).items()
    }
    return create_model(name, __base__=Section, **fields)


def _list_of(item: Any, content: InputFormat) -> Any:
    """An empty list would meet every demand on its items."""
    return Annotated[list[item], Field(min_length=0 if content.optional else 1, max_length=_MOST_ITEMS)]


def _value(entry: Written[InputFormat]) -> Any:
    content = entry.content
    unit = (content.unit or "choice").replace(_LIST, "").strip()
    if (unit == "choice") != bool(content.choices):
        raise entry.fault(_CHOICES_AND_UNIT, "unit")
    if unit == "count":
        return Annotated[int, _whole(entry)]
    if unit != "choice" and unit not in _UNBOUNDED:
        return Annotated[float, _measure("" if unit == "factor" else unit, entry)]
    if (content.above, content.least, content.most) != (None, None, None):
        raise entry.fault(_NO_BOUNDS)
    return _UNBOUNDED.get(unit) or Annotated[str, _choice(entry)]


def _choice(entry: Written[InputFormat]) -> Choice:
    meanings: dict[str, str] = {}
    for word, text in entry.content.choices.items():
        for spelling in (word, text.en, text.ru):
            if meanings.setdefault(fold(spelling), word) != word:
                raise entry.fault(_ALIKE.format(word=spelling), "choices")
    return Choice(**{word: (text.en, text.ru) for word, text in entry.content.choices.items()})


def _bounds(entry: Written[InputFormat], reader: Measure | Whole, size: float) -> list[float | None]:
    bounds: list[float | None] = []
    for key in ("above", "least", "most"):
        with entry.at(key):
            typed = getattr(entry.content, key)
            bounds.append(None if typed is None else reader.read(typed) / size)
    return bounds


def _whole(entry: Written[InputFormat]) -> Whole:
    usual = Whole()
    above, least, most = _bounds(entry, Whole(least=-usual.most), 1)
    lowest = [bound for bound in (least, None if above is None else above + 1) if bound is not None]
    whole = Whole(int(max(lowest, default=usual.least)), usual.most if most is None else int(most))
    if whole.least > whole.most:
        raise entry.fault(_EMPTY_RANGE)
    return whole


def _measure(typed: str, entry: Written[InputFormat]) -> Measure:
    try:
        unit = parse_unit(typed)
    except Refusal as refusal:
        raise entry.fault(refusal.cause + _NO_SUCH_UNIT.format(kinds=", ".join(_KINDS)), "unit") from None
    above, least, most = _bounds(entry, Measure(unit.name if typed else "", bare=True), unit.size)
    if above is None and least is None:
        # A stray minus sign must not meet every upper limit.
        least = _COLDEST if unit.name == "degC" else 0
    if most is not None and (
        (above is not None and at_most(most, above)) or (least is not None and not at_most(least, most))
    ):
        raise entry.fault(_EMPTY_RANGE)
    is_bare = unit.name in ("m", "degC")
    return Measure(unit.name if typed else "", is_bare, bool(typed), above, least, most)
