"""Describes a series' fact models as a form."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin, get_type_hints

from pydantic.fields import FieldInfo

from normcheck.facts.kinds import Boolean, Choice, Kind, Measure, Typed, Whole
from normcheck.facts.sections import Role, Section, role_of
from normcheck.facts.tabular import Links, Tabular
from normcheck.facts.types import Record, allows_none, fields_of, type_of
from normcheck.loading.sources import Source
from normcheck.projects.site import common_name
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import parse_unit
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import report_words
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised
from normcheck.web.guide import ByKey, Step, fits, guide_of, guide_with_help, offered

FIXED_KEYS = ("format", "series")
"""Chosen before the form is, so it does not ask for them."""

MODEL_KEY = "model_file"
_STEP_OF_ROLE: dict[str, str] = {"site": "step_site", "design": "step_design", "claim": "step_claim"}


@dataclass(frozen=True)
class Group:
    """A step of the form, or one of the ways to give something: the names of its fields."""

    title: str
    keys: tuple[str, ...]


@dataclass(frozen=True)
class OneOf:
    title: str
    ways: list[Group]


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
    unit_spellings: list[str] = field(default_factory=list)
    bare: bool = False
    bounds: str = ""
    sample: str = ""
    provisions: list[str] = field(default_factory=list)
    role: Role | None = None
    fact: str = ""
    """Of the site: the name that all the series know it by."""
    meaning: str = ""
    stated_in: str = ""
    offers: list[str] = field(default_factory=list)
    """For a pick-list. Any other value may be typed too, since the design may be wrong."""
    names_a_file: bool = False
    alternatives: list[OneOf] = field(default_factory=list)
    source: "Field | None" = None
    """Of a list that may be kept in a file: the section that names the file."""


@cache
def form_of(base: RuleBase, language: Language) -> Field:
    from normcheck.bim.telling import hook_of

    top = _Describer(base, language).field(base.series.design, ())
    unasked = FIXED_KEYS if hook_of(base.document.package) else (*FIXED_KEYS, MODEL_KEY)
    return replace(top, fields=[each for each in top.fields if each.name not in unasked])


def project_section(model: type[Section], base: RuleBase, language: Language) -> Field:
    """It is no part of the series, and takes only its units from it."""
    return _Describer(base, language).field(model, ("$project",))


def steps_of(base: RuleBase, language: Language) -> list[Group]:
    """What the guide does not place goes by its role; after a guide's own steps, into one last step."""
    words, top = report_words(language, "web"), form_of(base, language)
    steps = _groups(guide_of(base).steps, language)
    placed = {key for step in steps for key in step.keys}
    if steps and MODEL_KEY not in placed:
        steps[0] = replace(steps[0], keys=(*steps[0].keys, MODEL_KEY))
        placed.add(MODEL_KEY)
    rest: dict[str, list[str]] = {}
    for each in (each for each in top.fields if each.name not in placed):
        rest.setdefault("step_other" if steps else _step_for(each), []).append(each.name)
    order = [*_STEP_OF_ROLE.values(), "step_other"]
    return [*steps, *(Group(words[name], tuple(rest[name])) for name in order if name in rest)]


def _step_for(top: Field) -> str:
    def roles(each: Field) -> Iterator[Role | None]:
        yield each.role
        for inner in (each.item or each).fields:
            yield from roles(inner)

    found: list[str] = list(filter(None, roles(top)))
    usual = "site" if top.name in ("name", MODEL_KEY, "stages", "site") else "design"
    return _STEP_OF_ROLE[max(found, key=found.count, default=usual)]


def _groups(steps: Iterable[Step], language: Language) -> list[Group]:
    return [Group(step.title[language], step.keys) for step in steps]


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
        self.guide = guide_with_help(base)
        self.meanings, self.stated_in = ByKey(self.guide.meanings), ByKey(self.guide.stated_in)
        self.offers = ByKey(self.guide.offers)
        self.inputs_used = {p: set(base.graph.sources(("provision", p), "input")) for p in base.clauses}

    def field(self, annotation: Any, path: tuple[str, ...]) -> Field:
        inner, notes = unwrapped(annotation)
        if reader := reader_among(notes):
            return self.with_offers(self.value(reader, annotation), ".".join(path))
        if is_section(inner):
            alternatives = [
                OneOf(each.title[self.language], _groups(each.ways, self.language))
                for each in self.guide.alternatives
                if any(fits(pattern, ".".join(path)) for pattern in each.within)
            ]
            return Field("section", fields=list(self.fields(inner, path)), alternatives=alternatives)
        if get_origin(inner) is list:
            limits = [limit for note in notes if isinstance(note, FieldInfo) for limit in note.metadata]
            return Field(
                "list",
                item=self.field(get_args(inner)[0], path),
                source=next((self.source(note) for note in notes if isinstance(note, Tabular)), None),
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
            key = ".".join((*path, name))
            own = self.field(hints[name], (*path, name))
            # A group shows its meaning under its heading, where that of the group round it would be a repetition.
            is_group = (own.item or own).kind == "section"
            yield replace(
                own,
                name=name,
                title=capitalised(term.title[self.language]),
                symbol=term.symbol,
                always=model.model_fields[name].default if (*path, name) == ("stages",) else [],
                optional=model.model_fields[name].default_factory is None,
                provisions=self.provisions(key),
                names_a_file=key in (MODEL_KEY, "$file.file"),
                role=role_of(model.model_fields[name]),
                fact=common_name(self.base, name) if path == ("site",) else "",
                meaning=self.said(self.meanings.own(key) if is_group else self.meanings.nearest(key)),
                stated_in=self.said(self.stated_in.nearest(key)),
            )

    def said(self, text: Text | None) -> str:
        return text[self.language] if text else ""

    def with_offers(self, value: Field, key: str) -> Field:
        offers = self.offers.nearest(key) if value.kind in ("mark", "text") else None
        return replace(value, offers=offered(self.base, offers)) if offers else value

    def source(self, tabular: Tabular) -> Field:
        """What each layer holds is a mapping, which no box can take."""
        unasked = ("layers",) if isinstance(tabular, Links) else ("layers", "merge")
        return Field("section", fields=[f for f in self.fields(Source, ("$file",)) if f.name not in unasked])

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
            return Field(
                "measure",
                unit=unit.symbol[self.language],
                unit_spellings=[unit.symbol.en, unit.symbol.ru, unit.name],
                bare=reader.bare,
                bounds=bounds,
            )
        if isinstance(reader, Typed):
            return Field(reader.form)
        return Field("text", sample=next(iter(reader.json_schema().get("examples", ())), ""))

    def bounds(self, unit: str, **limits: float | None) -> str:
        return "; ".join(
            f"{self.words[f'bound_{name}']} {write_number(limit, self.language, 7)} {unit if limit else ''}".strip()
            for name, limit in limits.items()
            if limit is not None
        )
