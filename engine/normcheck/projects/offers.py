"""What a part's series offers to the others: derived facts, carried over with their readings."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from normcheck.expressions.evaluation import Branch, Evaluation, Facts
from normcheck.expressions.names import unknown_name
from normcheck.expressions.unknown import Unknown
from normcheck.facts.fields import Gap
from normcheck.facts.sections import Design
from normcheck.facts.types import Flag, Record, Type, Word, inputs_of, type_of
from normcheck.projects.model import Part
from normcheck.projects.site import are_alike
from normcheck.rulebase.as_part import offered_fact
from normcheck.rulebase.catalogue import links_base, part_base
from normcheck.rulebase.packs import blamed_on
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

FOREIGN = "/"
"""Marks a missing key as one of the project file, not of the design whose rule lacks it."""
SWAYS = {"end": "sway.end", "side": "sway.side"}
"""By the face at the joint."""
_MISTYPED = Text("this offer must be {kind}", "здесь нужно значение другого вида: {kind}")
_NOT_OFFERED = Text(
    "{what} cannot be had for {part}: the series {series} does not give it",
    "{part}: {what} по серии {series} не определяется",
)
_NOT_DERIVED = Text(
    "{what} cannot be had for {part}: its design has no such calculation, or lies outside the method",
    "{part}: {what} получить нельзя, так как в проекте нет такого расчёта или метод к нему неприменим",
)


@dataclass(frozen=True)
class Supply:
    """A value for an input of a rule about several parts."""

    branches: list[Branch]
    source: Part | None = None
    """The part that should have given it, where it could not."""
    identity: object = None
    """What decisions are bound to, where the value itself is only its wording."""


def plain(value: Any, identity: object = None) -> Supply:
    return Supply([Branch(value, _blank())], identity=identity)


def offers_of(base: RuleBase) -> set[str]:
    return {offer for section in base.as_part for offer in section.content.offers}


@cache
def linked_base(base: RuleBase) -> RuleBase:
    """The series as a part, once each offer is known to be one that a rule can take."""
    linked = part_base(base)
    takers = _takers()
    with blamed_on(base.packs):
        for section in base.as_part:
            for offer in section.content.offers:
                kind = linked.producers[offered_fact(offer)].derive[offered_fact(offer)].type
                if offer.startswith("site."):
                    continue
                if offer not in takers:
                    raise section.fault(unknown_name("input", offer, takers).cause, "offers", offer)
                if not (
                    are_alike(kind, takers[offer])
                    or (isinstance(kind, Word) and isinstance(takers[offer], Word))
                ):
                    raise section.fault(_MISTYPED.format(kind=takers[offer]), "offers", offer)
    return linked


def support_inputs() -> dict[str, tuple[Type, Text]]:
    """`roof.spans`, `columns.spans` and the like."""
    inputs = inputs_of(links_base().series.design).items()
    return {
        key.removeprefix("supports."): (kind, term.title)
        for key, (kind, term) in inputs
        if key.startswith(("supports.roof.", "supports.columns.")) and not isinstance(kind, Record)
    }


def _takers() -> dict[str, Type]:
    takers = {offer: kind for offer, (kind, _) in support_inputs().items()}
    return takers | dict.fromkeys(SWAYS.values(), type_of(Gap)) | {"part.resists_earthquakes": Flag()}


def offered(part: Part, facts: Facts, offer: str, what: Text) -> Supply:
    base = part.submission.base
    if offer not in offers_of(base):
        cause = _NOT_OFFERED.format(what=what, part=part.title, series=base.document.designation)
        return Supply([Branch(Unknown(undecided=(cause,)), _blank())], part)
    branches = [_carried(branch, part, what) for branch in facts.derived[offered_fact(offer)].of({}) or ()]
    return Supply(branches, part if any(type(each.value) is Unknown for each in branches) else None)


def absent(key: str) -> Supply:
    return plain(Unknown(missing=(FOREIGN + key,)))


def _carried(branch: Branch, part: Part, what: Text) -> Branch:
    """What stands against a value is worded in the series' own terms, so only its gist crosses over."""
    value, source, grounds = branch.value, branch.evaluation, _blank()
    grounds.choices, grounds.cells = source.choices, source.cells
    grounds.ours, grounds.reading = source.ours, source.reading
    if type(value) is Unknown and value.missing and value.is_absent and not value.inapplicable:
        value = Unknown(missing=tuple(f"{FOREIGN}{part.key}.{key}" for key in value.missing))
    elif type(value) is Unknown or source.beyond is not None:
        value = Unknown(undecided=(_NOT_DERIVED.format(what=what, part=part.title),))
    return Branch(value, grounds)


def _blank() -> Evaluation:
    return Evaluation(Facts(Design.model_construct()), {})
