"""The site that the parts share: who states which fact, and what each part takes from the others."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from normcheck.facts.declarations import declarations
from normcheck.facts.sections import Section
from normcheck.facts.types import ListOf, Number, Record, Type, Word, fields_of, inputs_of
from normcheck.files.parsed import KeyPath
from normcheck.files.validation import causes
from normcheck.loading.slots import slots_of, spelt_properly
from normcheck.projects.model import Part, SiteFact
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, suggestion

_NO_PART_KNOWS = Text(
    "unknown key: the series of no part takes it", "неизвестный ключ: его нет в серии ни одной из частей"
)
_SAME_FACT = Text("the same fact is already given as “{other}”", "то же условие уже задано ключом «{other}»")

Faults = list[tuple[KeyPath, Text]]


def site_model(base: RuleBase) -> type[Section] | None:
    slot = slots_of(base.series.design).get("site")
    return slot.section if slot and not slot.lists else None


def common_name(base: RuleBase, key: str) -> str:
    """Series may have different keys for one fact."""
    names = (each.content.site_names for each in base.as_part)
    return next((found[key] for found in names if key in found), key)


def site_keys(base: RuleBase) -> dict[str, Type]:
    """Those that hold values, at any depth under `site`."""
    model = site_model(base)
    return dict(_leaves(model, "")) if model else {}


def _leaves(model: type[Section], prefix: str) -> Iterator[tuple[str, Type]]:
    for name, (kind, _) in fields_of(Record(model)).items():
        if isinstance(kind, Record) and kind.is_section:
            yield from _leaves(kind.model, f"{prefix}{name}.")
        else:
            yield prefix + name, kind


def project_site(given: Mapping[str, Any], bases: Sequence[RuleBase]) -> tuple[list[SiteFact], Faults]:
    """Each series reads the keys that it has."""
    models = {base: model for base in bases if (model := site_model(base))}
    names = {key: common_name(base, key) for base, model in models.items() for key in model.model_fields}
    typed_as: dict[str, str] = {}
    faults: Faults = []
    for typed in given:
        name = names.get(spelt_properly(typed, names))
        if name is None:
            faults.append((("site", typed), _NO_PART_KNOWS + suggestion(typed, names)))
        elif given[typed] in (None, ""):
            continue
        elif typed_as.setdefault(name, typed) != typed:
            faults.append((("site", typed), _SAME_FACT.format(other=typed_as[name])))
    facts: list[SiteFact] = []
    for base, model in models.items():
        own = {
            key: typed_as[name] for key in model.model_fields if (name := common_name(base, key)) in typed_as
        }
        try:
            facts += _stated(
                model.model_validate({key: given[typed] for key, typed in own.items()}), base, None
            )
        except ValidationError as error:
            faults += [
                (("site", own[str(path[0])], *path[1:]), cause) for path, cause in causes(error, model)
            ]
    return facts, list(dict.fromkeys(faults))


def stated_by(part: Part) -> list[SiteFact]:
    return _stated(getattr(part.submission.design, "site", None), part.submission.base, part.number)


def _stated(site: Section | None, base: RuleBase, part: int | None) -> list[SiteFact]:
    model, facts = base.series.design, []
    for key, kind in site_keys(base).items():
        if (value := _at(site, key)) is not None:
            declared = declarations(model).get(f"site.{key}")
            is_shared = part is None or declared is None or declared.role == "site"
            title = inputs_of(model)[f"site.{key}"][1].title
            facts.append(SiteFact(common_name(base, key), value, kind, title, base, part, is_shared))
    return facts


def reference_for(name: str, kind: Type, facts: Sequence[SiteFact]) -> SiteFact | None:
    """The statement that the others are held against: the project's, or else the first part's."""
    return next((f for f in facts if f.is_shared and f.name == name and are_alike(f.kind, kind)), None)


def are_alike(first: Type | None, second: Type | None) -> bool:
    """A pack may use a series' key for something else."""
    match first, second:
        case Number(dimension=one), Number(dimension=other):
            return one == other
        case Word(choices=one), Word(choices=other):
            return bool(one.keys() & other.keys()) if one and other else one == other
        case ListOf(item=one), ListOf(item=other):
            return are_alike(one, other)
    return first == second


def on_the_site(part: Part, facts: Sequence[SiteFact]) -> Part:
    """With what it leaves out taken from the project, or from another part. What it states stays."""
    base, design = part.submission.base, part.submission.design
    for key, kind in site_keys(base).items():
        fact = reference_for(common_name(base, key), kind, facts)
        if fact and _at(design, f"site.{key}") is None and _admits(kind, fact.value):
            design = _with(design, f"site.{key}", fact.value)
    return replace(part, submission=replace(part.submission, design=design))


def unheeded(part: Part, facts: Sequence[SiteFact]) -> list[SiteFact]:
    """Those of the site that the part was not checked for. A plain “no” asks for nothing."""
    base, design = part.submission.base, part.submission.design
    taken = {
        common_name(base, key): kind
        for key, kind in site_keys(base).items()
        if _at(design, f"site.{key}") is not None
    }
    left: dict[str, SiteFact] = {}
    for fact in facts:
        is_taken = fact.part == part.number or are_alike(taken.get(fact.name), fact.kind)
        if fact.is_shared and fact.value is not False and not is_taken:
            left.setdefault(fact.name, fact)
    return list(left.values())


def _admits(kind: Type, value: Any) -> bool:
    if isinstance(kind, ListOf) and kind.item:
        return all(_admits(kind.item, item) for item in value)
    return not (isinstance(kind, Word) and kind.choices) or value in kind.choices


def _at(section: Any, key: str) -> Any:
    for name in key.split("."):
        section = getattr(section, name, None)
    return section


def _with(section: Any, key: str, value: Any) -> Any:
    name, _, rest = key.partition(".")
    if rest:
        model: type[Section] = type(section)
        empty = slots_of(model)[name].section
        assert empty
        value = _with(getattr(section, name) or empty(), rest, value)
    return section.model_copy(update={name: value})
