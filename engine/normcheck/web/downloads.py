"""The files that a reviewer takes away from the desk."""

import io
import zipfile
from typing import Literal

from normcheck.api import Checker
from normcheck.reports.documents import DocumentFormat, write_document
from normcheck.reports.model import Depth
from normcheck.reports.render import render
from normcheck.web.uploads import Upload
from normcheck.web.work import Papers

Download = Literal["design", "review", "pdf", "docx", "html", "json", "bcf", "zip"]
_REPORTS: tuple[DocumentFormat | Literal["json"], ...] = ("pdf", "docx", "html", "json")


def download(papers: Papers, what: Download, checker: Checker, depth: Depth) -> Upload:
    """The design and the review can be saved even while the design has errors."""
    if what == "design" or what == "review":
        return papers.design if what == "design" else papers.review
    report = papers.checked(checker).report

    def written(ending: DocumentFormat | Literal["json"]) -> Upload:
        content = (
            render(report, "json").encode() if ending == "json" else write_document(report, ending, depth)
        )
        return Upload(f"{papers.stem}.report.{ending}", content)

    if what == "bcf":
        from normcheck.reports.bcf import write_bcf

        return Upload(f"{papers.stem}.bcf", write_bcf(report))
    if what != "zip":
        return written(what)
    files = [
        papers.design,
        *papers.named_files,
        *[papers.review] * papers.has_review,
        *map(written, _REPORTS),
    ]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(file.name, file.content)
    return Upload(f"{papers.stem}.zip", packed.getvalue())
