"""All that the browser holds about one design, and the files and report that follow from it."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from pydantic import Base64Bytes, BaseModel

from normcheck.api import Checker
from normcheck.errors import InputError
from normcheck.inference.chaining import Inference
from normcheck.loading.design import Submission
from normcheck.projects.checking import CheckedProject
from normcheck.projects.grounds import ProjectGrounds
from normcheck.projects.model import Project
from normcheck.projects.report import PROJECT
from normcheck.records.grounds import Binding, Grounds, content_digest
from normcheck.records.review import REVIEW_FORMAT, load_review
from normcheck.reports.model import CarryOver, Particulars, Report, Units
from normcheck.rulebase.catalogue import find_series
from normcheck.rulebase.packs import Packs
from normcheck.web.buildings import project_file
from normcheck.web.drafts import as_yaml, design_file
from normcheck.web.uploads import Upload


class SentFile(BaseModel):
    name: str
    content: Base64Bytes

    def upload(self) -> Upload:
        return Upload.named(self.name, self.content)


def by_name(files: Iterable[SentFile]) -> dict[str, bytes]:
    return {file.name: file.content for file in (each.upload() for each in files)}


class SentDecision(BaseModel):
    rule: str
    subject: str
    outcome: str
    author: str
    reason: str
    date: str | None = None
    grounds: str | None = None
    carried_over: CarryOver | None = None
    design_sha256: str
    """Either digest of the design as it stood when the decision was made or carried over."""


class Checked(NamedTuple):
    report: Report
    grounds: Binding
    runs: Inference | CheckedProject


@dataclass(frozen=True)
class Papers:
    """The report is made from these very bytes, as the command line would make it."""

    design: Upload
    decisions: list[SentDecision]
    particulars: Particulars
    packs: Packs

    @property
    def stem(self) -> str:
        return PurePosixPath(self.design.name).stem

    @property
    def sha256(self) -> str:
        """As the report gives it, which takes in the files that the design names."""
        try:
            return self.submitted.sha256
        except InputError:
            return hashlib.sha256(self.design.content).hexdigest()

    @property
    def named_files(self) -> list[Upload]:
        beside = self.design.beside or {}
        paths = self.submitted.files if isinstance(self.submitted, Project) else self.submitted.attachments
        return [Upload(name, beside[name]) for name in dict.fromkeys(path.name for path in paths)]

    @property
    def unread_files(self) -> list[str]:
        """Those that came with the design, but that it does not name."""
        try:
            return sorted((self.design.beside or {}).keys() - {file.name for file in self.named_files})
        except InputError:
            return []

    @property
    def has_review(self) -> bool:
        return bool(self.decisions or self._particulars)

    @cached_property
    def submitted(self) -> Submission | Project:
        return Checker(packs=self.packs).uploaded(self.design.content, self.design.name, self.design.beside)

    @property
    def submission(self) -> Submission | None:
        """None for a building of several parts."""
        return self.submitted if isinstance(self.submitted, Submission) else None

    @cached_property
    def review(self) -> Upload:
        """It can be written even while the design has errors."""
        digests = {"design_sha256": self.sha256}
        with suppress(InputError):
            digests["content_sha256"] = _content_digest(self.submitted)
        entries = [
            decision.model_dump(exclude={"design_sha256"}, exclude_none=True)
            | ({} if decision.design_sha256 in digests.values() else {"made_for": decision.design_sha256})
            for decision in self.decisions
        ]
        content = {"format": str(REVIEW_FORMAT), **digests, **self._particulars, "decisions": entries}
        return Upload(f"{self.stem}.review.yaml", as_yaml(content))

    def checked(self, checker: Checker) -> Checked:
        checker = replace(checker, review=load_review(self.review.parsed()) if self.has_review else None)
        if self.submission is None:
            report, grounds = checker.checked(self.submitted)
            assert isinstance(grounds, ProjectGrounds)
            return Checked(report, grounds, grounds.checked)
        inference = checker.inference(self.submission)
        return Checked(
            checker.worded(self.submission, inference, with_drawings=True), Grounds(inference), inference
        )

    @property
    def _particulars(self) -> dict[str, str]:
        return {name: value for name, value in self.particulars if value and value.strip()}


def _content_digest(submitted: Submission | Project) -> str:
    if isinstance(submitted, Project):
        return ProjectGrounds(CheckedProject(submitted, [])).content
    return content_digest(submitted.base.id, submitted.design)


class Work(BaseModel):
    series: str
    values: dict[str, Any]
    source: SentFile | None = None
    source_beside: list[SentFile] = []
    """The files that the opened one came with."""
    attached: list[SentFile] = []
    """Those chosen in the form since."""
    decisions: list[SentDecision] = []
    particulars: Particulars = Particulars()
    units: Units = "document"

    def papers(self, packs: Packs) -> Papers:
        original = by_name(self.source_beside)
        source = replace(self.source.upload(), beside=original) if self.source else None
        beside = original | by_name(self.attached)
        if self.series == PROJECT:
            design = project_file(self.values, source, beside, packs)
        else:
            design = design_file(find_series(self.series, packs), self.values, source, beside)
        return Papers(design, self.decisions, self.particulars, packs)
