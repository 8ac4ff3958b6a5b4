"""The files that a reviewer takes away from the desk."""

import io
import zipfile
from collections.abc import Callable
from typing import Literal

from normcheck.api import Checker
from normcheck.reports.documents import write_docx, write_pdf
from normcheck.reports.model import Report
from normcheck.reports.render import render
from normcheck.web.uploads import Upload
from normcheck.web.work import Papers

Download = Literal["design", "review", "pdf", "docx", "html", "json", "zip"]
_WRITERS: dict[str, Callable[[Report], bytes]] = {
    "pdf": write_pdf,
    "docx": write_docx,
    "html": lambda report: render(report, "html").encode(),
    "json": lambda report: render(report, "json").encode(),
}


def download(papers: Papers, what: Download, checker: Checker) -> Upload:
    """The design and the review can be saved even while the design has errors."""
    if what in ("design", "review"):
        return papers.design if what == "design" else papers.review
    report, _ = papers.checked(checker)

    def written(ending: str) -> Upload:
        return Upload(f"{papers.stem}.report.{ending}", _WRITERS[ending](report))

    if what != "zip":
        return written(what)
    files = [papers.design, *[papers.review] * papers.has_review, *map(written, _WRITERS)]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(file.name, file.content)
    return Upload(f"{papers.stem}.zip", packed.getvalue())
