"""Writes a commented design file from a series' fact models."""

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from normcheck.errors import Refusal
from normcheck.facts.sections import DESIGN_FORMAT, Section
from normcheck.facts.types import Flag, ListOf, Number, Record, Term, Type, Word, fields_of, innermost
from normcheck.files.reader import read_file
from normcheck.files.validation import causes
from normcheck.loading.slots import slots_of
from normcheck.quantities.units import DIMENSIONLESS, internal_unit
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised

_COMMENT_COLUMN = 38
_HEADER = Text(
    "# {designation}. {title}\n"
    "# Fill in what you know and run `normcheck check` on this file: the report lists what is still needed.\n"
    "# A blank value is absent, never zero. Plan sizes and heights are in metres, temperatures in °C;\n"
    "# everything else carries its unit (8 mm, 400 kgf/m2, 15 kPa). Bays, rows and spans count from 1.\n"
    "# Lines that begin with # are optional parts: remove the # to use them.",
    "# {designation}. {title}\n"
    "# Заполните известные данные и выполните `normcheck check` для этого файла: отчёт покажет, чего не хватает.\n"
    "# Пустое значение означает «не задано», а не ноль. Размеры в плане и высоты — в метрах, температура — в °C;\n"
    "# прочие величины пишутся с единицами (8 мм, 400 кгс/м2, 15 кПа). Шаги, ряды и пролёты нумеруются с 1.\n"
    "# Строки, начинающиеся с #, — необязательные разделы: чтобы использовать их, уберите #.",
)
_NO_EXAMPLE = Text(
    "{series} names no `example` in its document.yaml",
    "у серии {series} в document.yaml не указан пример (`example`)",
)
_FOR_EXAMPLE = Text("e.g. {sample}", "например {sample}")
_YES_OR_NO = Text("yes / no", "да / нет")
_WITH_UNIT = Text("in {unit} or a like unit", "в {unit} или в другой единице")
_LIST = Text("a list in [ ]", "список в [ ]")
_IF_NONE = Text("[] if there are none", "если их нет — []")


def starting_design(base: RuleBase, language: Language, filled: bool = False) -> str:
    """Blank unless asked otherwise, since a sample value left in by mistake could earn a false pass."""
    writer = _Writer(language, filled)
    fields = fields_of(Record(base.series.design))
    lines = [_HEADER.format(designation=base.document.designation, title=base.document.title)[language], ""]
    for name, fixed in (("format", DESIGN_FORMAT), ("series", base.id)):
        lines.append(writer.line(f"{name}: {fixed}", fields[name][1]))
    lines += commented_keys(base.series.design, example_of(base), language, filled, ("format", "series"))
    return "\n".join(lines) + "\n"


def commented_keys(
    model: type[Section],
    sample: Mapping[str, Any],
    language: Language,
    filled: bool,
    skipped: tuple[str, ...],
) -> list[str]:
    return list(_Writer(language, filled).section(model, sample, skipped))


def example_of(base: RuleBase) -> dict[str, Any]:
    if base.document.example is None:
        return {"stages": ["design"]}
    parsed, model = read_file(base.examples[base.document.example]), base.series.design
    if base.holder:
        try:
            model.model_validate(parsed.data)
        except ValidationError as error:
            raise base.holder.fault(parsed.problem(*found) for found in causes(error, model)) from None
    assert isinstance(parsed.data, dict)
    return {"stages": ["design"]} | parsed.data


def hold_to_an_example(base: RuleBase) -> None:
    if base.document.example is None:
        raise Refusal(_NO_EXAMPLE, series=base.id)


class _Writer:
    def __init__(self, language: Language, filled: bool) -> None:
        self.language = language
        self.filled = filled

    def section(
        self, model: type[Section], sample: Mapping[str, Any], skipped: tuple[str, ...] = ()
    ) -> Iterator[str]:
        for name, (kind, term) in fields_of(Record(model)).items():
            if name in skipped:
                continue
            inner, given = innermost(kind), sample.get(name)
            if not (isinstance(inner, Record) and inner.is_section) or (
                self.filled and not _is_nested(given)
            ):
                value = f" {_inline(given)}" if self.filled and given is not None else ""
                yield self.line(f"{name}:{value}", term, self.hint(kind, None if self.filled else given))
                continue
            may_be_empty = isinstance(kind, ListOf) and not slots_of(model)[name].least_items
            heading = self.line(f"{name}:", term, _IF_NONE[self.language] * may_be_empty)
            lines = [heading, *self.nested(kind, inner.model, given)]
            is_optional = not given and model.model_fields[name].default_factory is None
            yield from [""] if skipped else []
            yield from (f"# {line}" for line in lines) if is_optional else lines

    def nested(self, kind: Type, model: type[Section], given: Any) -> Iterator[str]:
        if not isinstance(kind, ListOf):
            yield from (f"  {line}" for line in self.section(model, given if isinstance(given, dict) else {}))
            return
        for item in given if self.filled else (given or [{}])[:1]:
            yield "  -"
            yield from (f"    {line}" for line in self.section(model, item if isinstance(item, dict) else {}))

    def line(self, start: str, term: Term | None, hint: str = "") -> str:
        title = capitalised(term.title[self.language]) if term else ""
        return f"{start:<{_COMMENT_COLUMN}} # {'; '.join(filter(None, (title, hint)))}"

    def hint(self, kind: Type, sample: object) -> str:
        inner = innermost(kind)
        if isinstance(inner, Word) and inner.choices:
            wordings = ((word, text[self.language]) for word, text in inner.choices.items())
            choices = " / ".join(
                w if w.replace("_", " ") == text else f"{w} ({text})" for w, text in wordings
            )
            return f"{_LIST[self.language]}: {choices}" if isinstance(kind, ListOf) else choices
        if isinstance(kind, Flag):
            return _YES_OR_NO[self.language]
        if sample is not None:
            return _FOR_EXAMPLE.format(sample=_inline(sample))[self.language]
        hints = [_LIST] if isinstance(kind, ListOf) else []
        if isinstance(inner, Number) and inner.dimension not in (None, DIMENSIONLESS):
            hints.append(_WITH_UNIT.format(unit=(inner.shown_in or internal_unit(inner.dimension)).symbol))
        return ", ".join(hint[self.language] for hint in hints)


def _is_nested(sample: object) -> bool:
    return bool(sample) and isinstance(sample[0] if isinstance(sample, list) else sample, dict)


def _inline(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_inline(item)}' for key, item in value.items())}}}"
    return str(value)
