"""Describes a series' fact models as a form."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin, get_type_hints

from pydantic.fields import FieldInfo

from normcheck.facts.kinds import Boolean, Choice, Kind, Measure, Typed, Whole
from normcheck.facts.sections import Section
from normcheck.facts.types import Record, allows_none, fields_of, type_of
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import parse_unit
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import report_words
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, capitalised

FIXED_KEYS = ("format", "series")
"""Chosen before the form is, so it does not ask for them."""


@dataclass(frozen=True)
class Field:
    kind: Literal["section", "list", "choice", "measure", "whole", "mark", "text"]
    name: str = ""
    title: str = ""
    symbol: str | None = None
    optional: bool = True
    """Of a section: whether leaving it out differs from leaving it blank."""
    fields: list["Field"] = field(default_factory=list)
    item: "Field | None" = None
    fewest: int = 0
    most: int | None = None
    choices: list[tuple[str, str]] = field(default_factory=list)
    always: list[str] = field(default_factory=list)
    """Of a list of choices: those that hold whatever is ticked."""
    unit: str = ""
    """Shown beside the box, and written after a bare number unless the key takes one."""
    bare: bool = False
    bounds: str = ""
    sample: str = ""
    provisions: list[str] = field(default_factory=list)


@cache
def form_of(base: RuleBase, language: Language) -> Field:
    top = _Describer(base, language).field(base.series.design, ())
    return replace(top, fields=[each for each in top.fields if each.name not in FIXED_KEYS])


def unwrapped(annotation: Any) -> tuple[Any, list[Any]]:
    """The type inside `Annotated[…] | None`, and everything that annotates it, innermost first."""
    arguments = get_args(annotation)
    if get_origin(annotation) is Annotated:
        inner, notes = unwrapped(arguments[0])
        return inner, [*notes, *arguments[1:]]
    if allows_none(annotation):
        return unwrapped(next(argument for argument in arguments if argument is not type(None)))
    return annotation, []


@cache
def annotations_of(model: type[Section]) -> Mapping[str, tuple[Any, list[Any]]]:
    hints = get_type_hints(model, include_extras=True)
    return {name: unwrapped(hints[name]) for name in model.model_fields}


def reader_among(notes: list[Any]) -> Kind | None:
    return next((note for note in reversed(notes) if isinstance(note, Kind)), None)


def is_section(inner: Any) -> bool:
    return Record(inner).is_section


class _Describer:
    def __init__(self, base: RuleBase, language: Language) -> None:
        self.base = base
        self.language = language
        self.words = report_words(language, "web")
        self.inputs_used = {p: set(base.graph.sources(("provision", p), "input")) for p in base.clauses}

    def field(self, annotation: Any, path: tuple[str, ...]) -> Field:
        inner, notes = unwrapped(annotation)
        if reader := reader_among(notes):
            return self.value(reader, annotation)
        if is_section(inner):
            return Field("section", fields=list(self.fields(inner, path)))
        if get_origin(inner) is list:
            limits = [limit for note in notes if isinstance(note, FieldInfo) for limit in note.metadata]
            return Field(
                "list",
                item=self.field(get_args(inner)[0], path),
                fewest=max((getattr(limit, "min_length", 0) for limit in limits), default=0),
                most=min(
                    (limit.max_length for limit in limits if hasattr(limit, "max_length")), default=None
                ),
            )
        return Field("text")

    def fields(self, model: type[Section], path: tuple[str, ...]) -> Iterator[Field]:
        hints = get_type_hints(model, include_extras=True)
        for name, (_, term) in fields_of(Record(model)).items():
            assert term is not None
            yield replace(
                self.field(hints[name], (*path, name)),
                name=name,
                title=capitalised(term.title[self.language]),
                symbol=term.symbol,
                always=model.model_fields[name].default if (*path, name) == ("stages",) else [],
                optional=model.model_fields[name].default_factory is None,
                provisions=self.provisions(".".join((*path, name))),
            )

    def provisions(self, key: str) -> list[str]:
        return [provision for provision, keys in self.inputs_used.items() if key in keys]

    def value(self, reader: Kind, annotation: Any) -> Field:
        if isinstance(reader, Choice):
            return Field(
                "choice", choices=[(word, text[self.language]) for word, text in reader.words.items()]
            )
        if isinstance(reader, Boolean):
            return Field("choice", choices=[(word, self.words[f"say_{word}"]) for word in ("yes", "no")])
        if isinstance(reader, Whole):
            most = None if reader.most == Whole().most else reader.most
            return Field("whole", bounds=self.bounds("", least=reader.least, most=most))
        if isinstance(reader, Measure):
            own = parse_unit(reader.unit)
            usual = presenter_for(self.base, self.language, "document").unit(type_of(annotation))
            unit = own if reader.bare or not reader.unit else usual
            symbol = own.symbol[self.language]
            bounds = self.bounds(symbol, above=reader.above, least=reader.least, most=reader.most)
            return Field("measure", unit=unit.symbol[self.language], bare=reader.bare, bounds=bounds)
        if isinstance(reader, Typed):
            return Field(reader.form)
        return Field("text", sample=next(iter(reader.json_schema().get("examples", ())), ""))

    def bounds(self, unit: str, **limits: float | None) -> str:
        return "; ".join(
            f"{self.words[f'bound_{name}']} {write_number(limit, self.language, 7)} {unit if limit else ''}".strip()
            for name, limit in limits.items()
            if limit is not None
        )
