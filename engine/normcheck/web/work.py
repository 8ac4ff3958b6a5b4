"""All that the browser holds about one design, and the files and report that follow from it."""

import hashlib
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import Any

from pydantic import Base64Bytes, BaseModel

from normcheck.api import Checker
from normcheck.records.review import load_review
from normcheck.reports.model import Report, Units
from normcheck.rulebase.catalogue import find_series
from normcheck.web.drafts import as_yaml, design_file
from normcheck.web.uploads import Upload


class SentFile(BaseModel):
    name: str
    content: Base64Bytes

    def upload(self) -> Upload:
        return Upload.named(self.name, self.content)


class SentDecision(BaseModel):
    rule: str
    subject: str
    outcome: str
    author: str
    reason: str
    date: str | None = None
    design_sha256: str
    """Of the design as it stood when the decision was made."""


@dataclass(frozen=True)
class Papers:
    """The report is made from these very bytes, as the command line would make it."""

    design: Upload
    review: Upload
    has_decisions: bool
    sha256: str

    @property
    def stem(self) -> str:
        return PurePosixPath(self.design.name).stem

    def report(self, checker: Checker) -> Report:
        review = load_review(self.review.parsed()) if self.has_decisions else None
        return replace(checker, review=review).report(self.design.submission())


class Work(BaseModel):
    series: str
    values: dict[str, Any]
    source: SentFile | None = None
    decisions: list[SentDecision] = []
    units: Units = "document"

    def papers(self) -> Papers:
        source = self.source.upload() if self.source else None
        design = design_file(find_series(self.series), self.values, source)
        sha256 = hashlib.sha256(design.content).hexdigest()
        # A review has one hash. With no decision on this design, the latest stale ones go in, under their own.
        hashes = [decision.design_sha256 for decision in self.decisions]
        bound_to = sha256 if sha256 in hashes or not hashes else hashes[-1]
        entries = [
            decision.model_dump(exclude={"design_sha256"}, exclude_none=True)
            for decision in self.decisions
            if decision.design_sha256 == bound_to
        ]
        review = as_yaml({"format": "1", "design_sha256": bound_to, "decisions": entries})
        name = f"{PurePosixPath(design.name).stem}.review.yaml"
        return Papers(design, Upload(name, review), bool(entries), sha256)
