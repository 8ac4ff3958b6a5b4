"""Runs the parts' rules and the rules between them, handing each the figures that the others derive."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from normcheck.expressions.evaluation import Facts
from normcheck.expressions.nodes import same
from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Section
from normcheck.facts.types import ListOf, Record
from normcheck.inference.agenda import agenda_of, usual_matcher
from normcheck.inference.chaining import Inference, Run
from normcheck.loading.slots import slots_of
from normcheck.projects import site
from normcheck.projects.links import frame_of
from normcheck.projects.model import Joint, Part, Project, SiteFact, Support
from normcheck.projects.offers import (
    SWAYS,
    Supply,
    absent,
    linked_base,
    offered,
    offers_of,
    plain,
    support_inputs,
)
from normcheck.records.readings import Readings
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.as_part import offered_fact
from normcheck.rulebase.catalogue import links_base
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

_SWAY = Text("the seismic sway", "сейсмическое перемещение")
_THE_FIGURE = Text("“{title}”", "значение «{title}»")
_IN_THE_PROJECT = Text("the project's site", "общие данные площадки")
_ON = Text("{roof} on {columns}", "{roof} и {columns}")
_AND = Text("{first} and {second}", "{first} и {second}")
_OTHERWISE = Text(", differing in detail", ", с отличиями в деталях")
_NO_WORDS = Text("", "")
_SUPPLIED = {"junctions.sway", "junctions.next_sway"}
_DIGITS = 10


@dataclass
class Examined:
    """The run of one part's rules, or of those between the parts."""

    part: Part | None
    run: Run
    supplies: dict[str, Supply] = field(default_factory=dict)
    """By the full key of the input."""
    subjects: dict[str, str] = field(default_factory=dict)
    """Lasting names for the subjects that the project numbers."""
    keys: dict[str, str] = field(default_factory=dict)
    """The project file's keys for the inputs that come from it."""
    about: dict[str, tuple[Part, ...]] = field(default_factory=dict)
    """The parts that a subject is about, where the reviewer's eye on them decides."""
    inference: Inference = field(init=False)

    def supply(self, at: str, **supplies: Supply) -> None:
        self.supplies |= {f"{at}.{name}": each for name, each in supplies.items()}

    def finish(self) -> None:
        self.run.facts.supplied = {key: each.branches for key, each in self.supplies.items()}
        self.inference = self.run.inference()

    def subject(self, path: str) -> str:
        """As the project's report and its review name it. It does not change when the parts are reordered."""
        first, slash, rest = path.partition("/")
        own = self.subjects.get(first, first) + slash + rest
        return f"{self.part.name}/{own}" if self.part else own


@dataclass(frozen=True)
class CheckedProject:
    project: Project
    examined: list[Examined]
    """What lies between the parts comes first."""


@dataclass(frozen=True)
class _Junction:
    """A joint as one part's rules see it."""

    joint: Joint
    own: Part
    """Whose sway is this side's: the part itself, or the columns under it."""
    face: str | None
    other: Part
    other_face: str | None


def check_project(project: Project, readings: Readings | None = None) -> CheckedProject:
    junctions = {part: list(_junctions(part, project)) for part in project.parts}
    parts = {part: _begun(part, junctions[part], readings) for part in project.parts}
    facts = {part: each.run.facts for part, each in parts.items()}
    for part, examined in parts.items():
        for number, junction in enumerate(junctions[part], 1):
            at, joint = f"junctions.{number}", junction.joint
            examined.supply(
                at,
                sway=_sway(junction.own, junction.face, joint, facts),
                next_sway=_sway(junction.other, junction.other_face, joint, facts),
            )
            examined.subjects[at] = _joint_name(junction.other.name, junction.face, junction.other_face)
            examined.keys |= {f"{at}.width": _key(joint, "width"), f"{at}.face": _key(joint, "faces")}
        examined.finish()
    return CheckedProject(project, [_Links(project, facts).examined(), *parts.values()])


def _begun(part: Part, junctions: Sequence[_Junction], readings: Readings | None) -> Examined:
    """With every rule fired that does not wait for another part."""
    base, design = linked_base(part.submission.base), part.submission.design
    if base.as_part:
        stated = [{"part": j.other.name, "width": j.joint.width, "face": j.face} for j in junctions]
        design = _built(base.series.design, {**vars(design), "junctions": stated})
    facts = Facts(design, readings.settled_cells(base) if readings else None)
    run = Run(base, facts, agenda_of(base, usual_matcher()))
    for rule in base.rules.values():
        if not base.inputs_behind[rule.id] & _SUPPLIED:
            run.outcomes(rule)
    return Examined(part, run)


def _built(model: type[Section], values: Mapping[str, Any]) -> Any:
    """From values that are read already."""
    built = dict(values)
    for name, slot in slots_of(model).items():
        if slot.section and isinstance(items := values.get(name), list):
            built[name] = [_built(slot.section, i) if isinstance(i, dict) else i for i in items]
    return model.model_construct(**built)


def _has_joint_rule(base: RuleBase) -> bool:
    return any("junction" in rule.subjects for each in base.as_part for rule in each.content.rules)


def _swaying(part: Part, supports: Sequence[Support]) -> list[Part]:
    """The parts that may give this one's sway. A roof with none of its own has that of its columns."""
    frame = frame_of(part, supports)
    return [each for each in frame if offers_of(each.submission.base) & set(SWAYS.values())] or [part]


def _junctions(part: Part, project: Project) -> Iterator[_Junction]:
    if not _has_joint_rule(part.submission.base):
        return
    frame, swaying = frame_of(part, project.supports), _swaying(part, project.supports)
    for joint in project.joints:
        for near, far in ((0, 1), (1, 0)):
            if joint.parts[near] in frame:
                own = part if part in swaying else swaying[0]
                for other in _swaying(joint.parts[far], project.supports):
                    yield _Junction(joint, own, joint.faces[near], other, joint.faces[far])


def _sway(part: Part, face: str | None, joint: Joint, facts: Mapping[Part, Facts]) -> Supply:
    written = {name: f for each in part.submission.base.as_part for name, f in each.content.offers.items()}
    if face is None and written.get(SWAYS["end"]) != written.get(SWAYS["side"]):
        return absent(_key(joint, "faces"))
    return offered(part, facts[part], SWAYS[face or "end"], _SWAY)


def _key(joint: Joint, name: str) -> str:
    return f"joints.{joint.number}.{name}"


def _joint_name(parts: str, *faces: str | None) -> str:
    return "/".join(filter(None, ("joint", parts, "-".join(filter(None, faces)))))


class _Links:
    """Fills in the inputs of the rules between the parts."""

    def __init__(self, project: Project, facts: Mapping[Part, Facts]) -> None:
        self._project, self._facts = project, facts
        self._site = [*project.site, *self._derived_site()]

    def examined(self) -> Examined:
        project, base = self._project, links_base()
        pairs = list(self._statements())
        joints = [
            (joint, first, second)
            for joint in project.joints
            for first in _swaying(joint.parts[0], project.supports)
            for second in _swaying(joint.parts[1], project.supports)
        ]
        stated = [f.value for f in self._site if f.name == "seismicity" and type(f.value) is int]
        design: dict[str, Any] = {
            "series": base.id,
            "seismicity": max(stated, default=None),
            "statements": [{} for _ in pairs],
            "parts": [
                {"is_linked": self._is_linked(part), "may_stand": self._may_stand(part)}
                for part in project.parts
            ],
            "supports": [
                {"is_roof": _offers(each.roof, "roof."), "is_columns": _offers(each.columns, "columns.")}
                for each in project.supports
            ],
            "joints": [{"width": joint.width, "is_ruled": self._is_ruled(joint)} for joint, _, _ in joints],
        }
        links = Examined(None, Run(base, Facts(_built(base.series.design, design))))
        for number, (fact, reference) in enumerate(pairs, 1):
            self._add_statement(links, f"statements.{number}", fact, reference)
        for part in project.parts:
            self._add_part(links, part)
        for number, support in enumerate(project.supports, 1):
            self._add_support(links, f"supports.{number}", support)
        for number, (joint, first, second) in enumerate(joints, 1):
            self._add_joint(links, f"joints.{number}", joint, first, second)
        links.finish()
        return links

    def _derived_site(self) -> Iterator[SiteFact]:
        """What a series says of the site in other words, as frozen soil says that there is permafrost."""
        for part, facts in self._facts.items():
            base = linked_base(part.submission.base)
            for offer in sorted(each for each in offers_of(base) if each.startswith("site.")):
                name, fact = offer.removeprefix("site."), offered_fact(offer)
                value = (facts.derived[fact].of({}) or [])[0].value
                kind = base.producers[fact].derive[fact].type
                # Worded as the series that has a key for it words it; without one there is nothing to compare.
                other = site.reference_for(name, kind, self._project.site)
                if other and type(value) is not Unknown:
                    yield SiteFact(name, value, kind, other.title, base, part.number)

    def _statements(self) -> Iterator[tuple[SiteFact, SiteFact]]:
        for fact in self._site:
            reference = site.reference_for(fact.name, fact.kind, self._site)
            if fact.part and reference and reference.part != fact.part:
                yield fact, reference

    def _add_statement(self, links: Examined, at: str, fact: SiteFact, reference: SiteFact) -> None:
        assert fact.part
        parts = self._project.parts
        source = parts[reference.part - 1].title if reference.part else _IN_THE_PROJECT
        value, expected = _shown(fact), _shown(reference)
        if same(fact.value, reference.value):
            value = expected
        elif value == expected:
            value += _OTHERWISE
        links.supply(
            at,
            title=plain(fact.title, fact.name),
            part=plain(parts[fact.part - 1].title, ""),
            value=plain(value, _identity(fact)),
            source=plain(source, ""),
            reference=plain(expected, _identity(reference)),
        )
        links.subjects[at] = f"site.{fact.name}/{parts[fact.part - 1].name}"

    def _add_part(self, links: Examined, part: Part) -> None:
        resists = offered(part, self._facts[part], "part.resists_earthquakes", _NO_WORDS)
        links.supply(part.key, title=plain(part.title, ""), resists_earthquakes=Supply(resists.branches))
        links.supply(part.key, is_placed=plain(True) if self._project.states_supports else absent("supports"))
        if left := site.unheeded(part, self._project.site):
            listed = Text(
                *("; ".join(f"{f.title[lang]} — {_shown(f)[lang]}" for f in left) for lang in _BOTH)
            )
            links.supply(part.key, unheeded=plain(listed, sorted(f"{f.name} {_identity(f)}" for f in left)))
        links.subjects[part.key] = f"part/{part.name}"
        links.about[part.key] = (part,)

    def _add_support(self, links: Examined, at: str, support: Support) -> None:
        links.supply(at, title=plain(_ON.format(roof=support.roof.title, columns=support.columns.title), ""))
        for offer, (_, title) in support_inputs().items():
            part = support.roof if offer.startswith("roof.") else support.columns
            links.supplies[f"{at}.{offer}"] = offered(
                part, self._facts[part], offer, _THE_FIGURE.format(title=title)
            )
        links.subjects[at] = f"support/{support.roof.name}/{support.columns.name}"
        links.about[at] = support.roof, support.columns

    def _add_joint(self, links: Examined, at: str, joint: Joint, first: Part, second: Part) -> None:
        links.supply(
            at,
            title=plain(_AND.format(first=first.title, second=second.title), ""),
            sway=_sway(first, joint.faces[0], joint, self._facts),
            next_sway=_sway(second, joint.faces[1], joint, self._facts),
        )
        links.subjects[at] = _joint_name(f"{first.name}/{second.name}", *joint.faces)
        links.about[at] = first, second
        links.keys[f"{at}.width"] = _key(joint, "width")

    def _is_linked(self, part: Part) -> bool:
        project = self._project
        return len(frame_of(part, project.supports)) > 1 or any(
            part in joint.parts for joint in project.joints
        )

    def _may_stand(self, part: Part) -> bool:
        """A roof that has no sway of its own has no columns of its own."""
        if not _offers(part, "roof.") or _offers(part, "sway."):
            return False
        needed = self._best(part, "roof.column_material")
        on_offer = (
            self._best(each, "columns.material") for each in self._project.parts if _offers(each, "columns.")
        )
        return any(type(needed) is Unknown or type(each) is Unknown or each == needed for each in on_offer)

    def _best(self, part: Part, offer: str) -> Any:
        return offered(part, self._facts[part], offer, _NO_WORDS).branches[0].value

    def _is_ruled(self, joint: Joint) -> bool:
        frames = (frame_of(part, self._project.supports) for part in joint.parts)
        return any(_has_joint_rule(each.submission.base) for frame in frames for each in frame)


_BOTH: tuple[Language, Language] = ("en", "ru")


def _offers(part: Part, prefix: str) -> bool:
    return any(offer.startswith(prefix) for offer in offers_of(part.submission.base))


def _shown(fact: SiteFact) -> Text:
    if isinstance(fact.kind, ListOf) and isinstance(fact.kind.item, Record):
        return Text("{count} items", "всего: {count}").format(count=len(fact.value))
    return Text(
        *(presenter_for(fact.base, lang, "document").value(fact.value, fact.kind, _DIGITS) for lang in _BOTH)
    )


def _identity(fact: SiteFact) -> str:
    return f"{fact.value:.{_DIGITS}g}" if isinstance(fact.value, float) else str(fact.value)
