"""Makes one report of the reports on a project's parts and on what lies between them."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel

from normcheck.drawing.shapes import Drawing
from normcheck.facts.sections import STAGES, title_of
from normcheck.facts.types import type_of
from normcheck.inference.judging import Outcome
from normcheck.loading.design import Submission
from normcheck.projects.checking import CheckedProject, Examined
from normcheck.projects.model import Face, ProjectFile
from normcheck.projects.offers import FOREIGN, linked_base
from normcheck.quantities.units import parse_unit
from normcheck.reports.compose import compose
from normcheck.reports.deferred import DeferredList, DeferredMapping
from normcheck.reports.grounds import key_title
from normcheck.reports.model import (
    BuildingPart,
    DesignIdentity,
    DocumentIdentity,
    Finding,
    Input,
    NeededInput,
    Report,
    Units,
)
from normcheck.reports.notice import notice_of_several
from normcheck.reports.presenter import presenter_for
from normcheck.status import Status, verdict_of
from normcheck.text import Language, Text, capitalised

PROJECT = "project"
"""What a project's report gives as its series."""
_WITHIN = " › "
_FOREIGN_KEY = re.compile(rf"(?<=[ (]){FOREIGN}(parts|joints)\.\d+\.[\w.]*\w")
_SEVERAL = Text("A building of several parts", "Здание из нескольких частей")
_PART = Text("Part {number}", "Часть {number}")
_SITE = Text("Site", "Площадка")
_JOINT = Text("Joint {number}", "Шов {number}")
_SUPPORT = Text("Support {number}", "Опирание {number}")
_OF_A_LINK = {
    "between": Text("parts", "части"),
    "width": Text("width", "ширина"),
    "faces": Text("faces at the joint", "стороны частей у шва"),
    "roof": Text("roof", "покрытие"),
    "columns": Text("columns", "колонны"),
}
_NO_PAPER = Text(
    "Give what the figure needs, or submit a calculation of the parts together.",
    "Дополните исходные данные или представьте совместный расчёт частей.",
)

Entry = TypeVar("Entry", bound=BaseModel)


def project_report(checked: CheckedProject, language: Language, units: Units, with_drawings: bool) -> Report:
    project = checked.project
    pieces = [_Piece(checked, each, language, units, with_drawings) for each in checked.examined]
    links, *parts = pieces
    findings = [finding for piece in pieces for finding in piece.findings()]
    counts = Counter(finding.status for finding in findings)
    documents = list(dict.fromkeys(piece.report.document for piece in parts))
    versions = dict.fromkeys(piece.report.kb_version for piece in pieces)

    def by_finding(held: Callable[[Report], Mapping[tuple[str, str], Any]]) -> Mapping[tuple[str, str], Any]:
        sources = {
            piece.key(key): (held(piece.report), key) for piece in pieces for key in held(piece.report)
        }
        return DeferredMapping(sources, lambda source: source[0][source[1]])

    def gathered(listed: Callable[["_Piece"], Iterable[Any]]) -> list[Any]:
        return [each for piece in parts for each in listed(piece)]

    def stages(listed: Callable[[Report], list[str]]) -> list[str]:
        return [stage for stage in STAGES.words if any(stage in listed(piece.report) for piece in parts)]

    return Report(
        verdict=verdict_of(finding.status for finding in findings),
        manual_items=counts[Status.MANUAL],
        counts={status: counts[status] for status in Status},
        design=DesignIdentity(name=project.name, series=PROJECT, sha256=project.sha256),
        document=documents[0]
        if len(documents) == 1
        else DocumentIdentity(
            designation="; ".join(d.designation for d in documents), title=_SEVERAL[language]
        ),
        parts=[piece.identity() for piece in parts],
        kb_version=hashlib.sha256("".join(sorted(versions)).encode()).hexdigest()[:12],
        packs=list(dict.fromkeys(gathered(lambda piece: piece.report.packs))),
        language=language,
        units=units,
        notice=notice_of_several(
            [p.examined.inference.base for p in parts], links.examined.inference.base, language
        ),
        # A stage counts as reviewed only where every part puts it under review.
        stages=[s for s in STAGES.words if all(s in piece.report.stages for piece in parts)],
        unreviewed_stages=stages(lambda report: report.unreviewed_stages),
        assumptions=gathered(lambda piece: piece.keyed(piece.report.assumptions)),
        trusted=gathered(_Piece.trusted),
        sources=[s[language] for s in project.sources] + gathered(lambda p: map(p.named, p.report.sources)),
        omitted_topics=gathered(lambda piece: map(piece.named, piece.report.omitted_topics)),
        needed=_needed(findings, links),
        findings=findings,
        inputs=[*links.own_inputs(), *gathered(_Piece.inputs)],
        readings=_readings(pieces),
        drawings=DeferredList(lambda: gathered(_Piece.drawings)) if with_drawings else [],
        worksheets=by_finding(lambda report: report.worksheets),
        viewpoints=by_finding(lambda report: report.viewpoints),
        key_titles=_key_titles(pieces),
    )


def with_its_part(text: str, number: int, language: Language) -> str:
    return f"{text} ({_PART.format(number=number)[language].lower()})"


class _Piece:
    """The report on one part, or on what lies between the parts, in the terms of the whole."""

    def __init__(
        self,
        checked: CheckedProject,
        examined: Examined,
        language: Language,
        units: Units,
        with_drawings: bool,
    ) -> None:
        self.project, self.examined, self.part = checked.project, examined, examined.part
        self._joint_keys = {
            f"{each.part.key}.{own}": key
            for each in checked.examined
            if each.part
            for own, key in each.keys.items()
        }
        self.language, self.units = language, units
        inference = examined.inference
        self.presenter = presenter_for(inference.base, language, units)
        submission = (
            self.part.submission if self.part else Submission(inference.base, inference.facts.design, "", "")
        )
        self.report = compose(submission, inference, self.presenter, with_drawings)

    def key(self, key: tuple[str, str]) -> tuple[str, str]:
        return key[0], self.examined.subject(key[1])

    def named(self, text: str) -> str:
        assert self.part
        return with_its_part(text, self.part.number, self.language)

    def identity(self) -> BuildingPart:
        assert self.part
        return BuildingPart(
            number=self.part.number,
            name=self.part.name,
            title=self.part.title[self.language],
            series=self.report.design.series,
            document=self.report.document,
            sha256=self.report.design.sha256 if self.part.file else None,
        )

    def findings(self) -> Iterator[Finding]:
        outcomes = {(o.rule.id, o.subject.path): o for o in self.examined.inference.outcomes}
        for finding in self.report.findings:
            title = self.part.title[self.language] if self.part else ""
            subject_title = ", ".join(filter(None, (title, finding.subject_title)))
            keys = {key: self._full_key(key) for key in finding.missing}
            reason, remedy = finding.reason, finding.remedy
            if finding.status == Status.MISSING:
                reason, remedy = self._request(finding, keys)
            elif FOREIGN in reason:
                reason = _FOREIGN_KEY.sub(lambda found: self.title(self._full_key(found[0])), reason)
            if finding.inherited and self._lacks_a_figure(outcomes[finding.key]):
                remedy = _NO_PAPER[self.language]
            changes: dict[str, Any] = {
                "subject": self.examined.subject(finding.subject),
                "subject_title": subject_title,
                "part": self.part.number if self.part else None,
                "reason": reason,
                "message": f"{finding.title} ({subject_title}): {reason}"
                if subject_title
                else finding.message,
                "remedy": remedy,
                "missing": list(dict.fromkeys(keys.values())),
                "assumed": [self._full_key(key) for key in finding.assumed],
            }
            if not self.part:
                changes["citation"] = finding.citation.model_copy(
                    update={"document": self.report.document.title}
                )
            yield finding.model_copy(update=changes)

    def _lacks_a_figure(self, outcome: Outcome) -> bool:
        at = f"{outcome.subject.path.partition('/')[0]}."
        supplies = self.examined.supplies.items()
        return outcome.status == Status.UNDECIDED and any(
            s.source for key, s in supplies if key.startswith(at)
        )

    def _request(self, finding: Finding, keys: dict[str, str]) -> tuple[str, str | None]:
        """Worded anew, since some of the inputs may be another part's."""
        full = list(dict.fromkeys(keys.values()))
        titles = "; ".join(self.title(key) for key in full)
        remedy = finding.remedy and finding.remedy.replace(", ".join(keys), ", ".join(full))
        return f"{finding.reason.partition(' — ')[0]} — {titles}", remedy

    def _full_key(self, key: str) -> str:
        if key.startswith(FOREIGN):
            own = key.removeprefix(FOREIGN)
            # A neighbour's sway may itself wait for a key of the joint.
            return self._joint_keys.get(own, own)
        return self.examined.keys.get(key) or (f"{self.part.key}.{key}" if self.part else key)

    def title(self, key: str) -> str:
        """Of a key of the project file."""
        if "." not in key:
            return capitalised(title_of(ProjectFile.model_fields[key])[self.language])
        kind, number, rest = key.split(".", 2)
        if kind != "parts":
            heading = (_JOINT if kind == "joints" else _SUPPORT).format(number=number)
            return f"{heading[self.language]}{_WITHIN}{_OF_A_LINK[rest][self.language]}"
        base = linked_base(self.project.parts[int(number) - 1].submission.base)
        own = key_title(rest, presenter_for(base, self.language, self.units))
        return _PART.format(number=number)[self.language] + (". " + own if _WITHIN in own else _WITHIN + own)

    def keyed(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            key = self._full_key(vars(entry)["key"])
            yield entry.model_copy(update={"key": key, "title": self.title(key)})

    def inputs(self) -> Iterator[Input]:
        return self.keyed(each for each in self.report.inputs if not each.key.startswith("junctions"))

    def trusted(self) -> Iterator[Any]:
        for each in self.report.trusted:
            changes = {"key": self._full_key(each.key), "group": self.named(each.group)}
            yield each.model_copy(update={**changes, "part": self.part.number if self.part else None})

    def drawings(self) -> Iterator[Drawing]:
        for drawing in self.report.drawings:
            flags = [replace(flag, findings=tuple(map(self.key, flag.findings))) for flag in drawing.flags]
            elements = [replace(e, findings=tuple(map(self.key, e.findings))) for e in drawing.elements]
            yield replace(drawing, title=self.named(drawing.title), flags=flags, elements=elements)

    def own_inputs(self) -> Iterator[Input]:
        """Those of the project file itself."""
        language, stated = self.language, dict[str, str]()
        shared = {fact.name: fact for fact in reversed(self.project.site) if fact.part is None}
        for name, fact in reversed(shared.items()):
            value = presenter_for(fact.base, language, self.units).value(fact.value, fact.kind, digits=6)
            yield Input(
                key=f"site.{name}", title=_SITE[language] + _WITHIN + fact.title[language], value=value
            )
        for number, support in enumerate(self.project.supports, 1):
            stated[f"supports.{number}.roof"] = support.roof.title[language]
            stated[f"supports.{number}.columns"] = support.columns.title[language]
        for joint in self.project.joints:
            at = f"joints.{joint.number}"
            stated[f"{at}.between"] = ", ".join(part.title[language] for part in joint.parts)
            if joint.width is not None:
                stated[f"{at}.width"] = self.presenter.quantity(joint.width, parse_unit("mm"), digits=6)
            if all(joint.faces):
                stated[f"{at}.faces"] = ", ".join(self.presenter.value(f, type_of(Face)) for f in joint.faces)
        yield from (Input(key=key, title=self.title(key), value=value) for key, value in stated.items())


def _needed(findings: list[Finding], links: _Piece) -> list[NeededInput]:
    provisions: dict[str, dict[str, None]] = {}
    for finding in findings:
        for key in finding.missing:
            provisions.setdefault(key, {})[finding.provision] = None
    keys = sorted(provisions, key=lambda key: [part.zfill(3) for part in key.split(".")[:2]])
    return [NeededInput(key=key, title=links.title(key), provisions=list(provisions[key])) for key in keys]


def _readings(pieces: list[_Piece]) -> list[Any]:
    """Each once, though several parts may rest on it."""
    found: dict[object, Any] = {}
    for reading in (each for piece in pieces for each in piece.report.readings):
        earlier = found.setdefault((reading.title, reading.place, reading.evidence), reading)
        provisions = list(dict.fromkeys((*earlier.provisions, *reading.provisions)))
        found[reading.title, reading.place, reading.evidence] = earlier.model_copy(
            update={"provisions": provisions}
        )
    return list(found.values())


def _key_titles(pieces: list[_Piece]) -> dict[str, str]:
    """Where series word a key differently, that of a part whose findings name it stands."""
    titles: dict[str, str] = {}
    named: dict[str, str] = {}
    for piece in reversed(pieces[1:]):
        said = " ".join(f"{f.remedy} {f.note}" for f in piece.report.findings if f.remedy or f.note)
        titles |= piece.report.key_titles
        named |= {key: title for key, title in piece.report.key_titles.items() if key in said}
    return titles | named
