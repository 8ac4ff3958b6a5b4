"""All that the browser holds about one design, and the files and report that follow from it."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

from pydantic import Base64Bytes, BaseModel

from normcheck.api import Checker
from normcheck.errors import InputError
from normcheck.inference.chaining import Inference
from normcheck.loading.design import Submission
from normcheck.records.grounds import content_digest
from normcheck.records.review import REVIEW_FORMAT, load_review
from normcheck.reports.model import CarryOver, Particulars, Report, Units
from normcheck.rulebase.catalogue import find_series
from normcheck.rulebase.packs import Packs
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
            return self.submission.sha256
        except InputError:
            return hashlib.sha256(self.design.content).hexdigest()

    @property
    def named_files(self) -> list[Upload]:
        beside = self.design.beside or {}
        return [Upload(path.name, beside[path.name]) for path in self.submission.attachments]

    @property
    def has_review(self) -> bool:
        return bool(self.decisions or self._particulars)

    @cached_property
    def submission(self) -> Submission:
        return self.design.submission(self.packs)

    @cached_property
    def review(self) -> Upload:
        """It can be written even while the design has errors."""
        digests = {"design_sha256": self.sha256}
        with suppress(InputError):
            digests["content_sha256"] = content_digest(self.submission.base.id, self.submission.design)
        entries = [
            decision.model_dump(exclude={"design_sha256"}, exclude_none=True)
            | ({} if decision.design_sha256 in digests.values() else {"made_for": decision.design_sha256})
            for decision in self.decisions
        ]
        content = {"format": str(REVIEW_FORMAT), **digests, **self._particulars, "decisions": entries}
        return Upload(f"{self.stem}.review.yaml", as_yaml(content))

    def checked(self, checker: Checker) -> tuple[Report, Inference]:
        inference = checker.inference(self.submission)
        review = load_review(self.review.parsed()) if self.has_review else None
        return replace(checker, review=review).worded(
            self.submission, inference, with_drawings=True
        ), inference

    @property
    def _particulars(self) -> dict[str, str]:
        return {name: value for name, value in self.particulars if value and value.strip()}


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
        design = design_file(find_series(self.series, packs), self.values, source, beside)
        return Papers(design, self.decisions, self.particulars, packs)
