"""The Python entry."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from normcheck.files.reader import read_file
from normcheck.inference.chaining import Inference, infer
from normcheck.knowledge.figures import Cell
from normcheck.loading.attachments import Attachments
from normcheck.loading.design import IsAProject, Submission, load_bytes, load_file, load_mapping
from normcheck.records.grounds import Binding, Grounds
from normcheck.records.office import load_office
from normcheck.records.readings import Readings, load_readings
from normcheck.records.review import Review, load_review, reviewed
from normcheck.reports.compose import compose
from normcheck.reports.model import Office, Report, Units
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.catalogue import packs_in
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language

if TYPE_CHECKING:
    from normcheck.projects.model import Project

PathLike = str | os.PathLike[str]


def check(
    design: PathLike | Mapping[str, Any],
    *,
    lang: Language = "en",
    units: Units = "document",
    review: PathLike | None = None,
    readings: PathLike | None = None,
    packs: Iterable[PathLike] = (),
    office: PathLike | None = None,
) -> Report:
    """Check a design or a building of several parts, given as the path of a file or as a mapping of the same keys.

    Raises InputError for bad input, and ProductFault when a rule or solver is at fault.
    """
    checker = Checker.open(lang, units, review, readings, packs, office)
    return checker.report(checker.opened(design))


@dataclass(frozen=True)
class Checker:
    """Everything about a check but the design. It can be sent to another process."""

    language: Language = "en"
    units: Units = "document"
    review: Review | None = None
    readings: Readings | None = None
    packs: Packs = ()
    office: Office | None = None

    @classmethod
    def open(
        cls,
        language: Language,
        units: Units = "document",
        review: PathLike | None = None,
        readings: PathLike | None = None,
        packs: Iterable[PathLike] = (),
        office: PathLike | None = None,
    ) -> "Checker":
        if language not in get_args(Language) or units not in get_args(Units):
            raise ValueError("lang is 'en' or 'ru', and units is 'document' or 'si'")
        opened = packs_in(packs)
        return cls(
            language,
            units,
            None if review is None else load_review(read_file(Path(review))),
            None if readings is None else load_readings(read_file(Path(readings)), opened),
            opened,
            None if office is None else load_office(read_file(Path(office))),
        )

    def opened(self, design: PathLike | Mapping[str, Any]) -> "Submission | Project":
        try:
            return self.submitted(design)
        except IsAProject as found:
            from normcheck.projects import loading

            if isinstance(design, Mapping):
                return loading.project_in_memory(design, self.packs)
            return loading.project_in_file(
                found.content, found.file, Attachments(Path(design).parent), self.packs
            )

    def uploaded(
        self, content: bytes, name: str, beside: Mapping[str, bytes] | None = None
    ) -> "Submission | Project":
        """Opens no file: one that the content names is sought only among those sent `beside` it."""
        try:
            return load_bytes(content, name, self.packs, beside)
        except IsAProject:
            from normcheck.projects.loading import project_in_file

            return project_in_file(content, name, Attachments(beside=beside), self.packs)

    def submitted(self, design: PathLike | Mapping[str, Any]) -> Submission:
        """A single design; a project is refused."""
        if isinstance(design, Mapping):
            return load_mapping(design, self.packs)
        return load_file(Path(design), self.packs)

    def inference(self, submission: Submission) -> Inference:
        return infer(submission.base, submission.design, settled=self.settled(submission.base))

    def settled(self, base: RuleBase) -> Mapping[Cell, Cell] | None:
        """The figures of the series that were read from paper."""
        assert all(pack in base.packs for pack in self.packs if base.id in pack.series), (
            "read without its packs"
        )
        return self.readings.settled_cells(base) if self.readings else None

    def report(self, submitted: "Submission | Project", with_drawings: bool = True) -> Report:
        return self.checked(submitted, with_drawings)[0]

    def checked(
        self, submitted: "Submission | Project", with_drawings: bool = True
    ) -> tuple[Report, Binding]:
        """The report, and what decisions on its findings are bound to."""
        if isinstance(submitted, Submission):
            inference = self.inference(submitted)
            return self.worded(submitted, inference, with_drawings), Grounds(inference)
        from normcheck.projects.checking import check_project
        from normcheck.projects.grounds import ProjectGrounds
        from normcheck.projects.report import project_report

        checked = check_project(submitted, self.readings)
        grounds = ProjectGrounds(checked)
        report = project_report(checked, self.language, self.units, with_drawings)
        return self._issued(report, grounds), grounds

    def worded(self, submission: Submission, inference: Inference, with_drawings: bool) -> Report:
        presenter = presenter_for(inference.base, self.language, self.units)
        return self._issued(compose(submission, inference, presenter, with_drawings), Grounds(inference))

    def _issued(self, report: Report, grounds: Binding) -> Report:
        report = report.model_copy(update={"office": self.office}) if self.office else report
        return reviewed(report, self.review, grounds) if self.review else report
