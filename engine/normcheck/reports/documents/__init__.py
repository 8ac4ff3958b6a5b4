"""The report as a document to sign and send. One outline holds the content; each writer only sets it."""

from typing import TYPE_CHECKING, Literal, get_args

from normcheck.reports.model import Depth, Report, depth_of

if TYPE_CHECKING:
    from normcheck.reports.documents.outline import Outline

__all__ = ["DocumentFormat", "write_document", "write_docx", "write_pdf", "written"]

DocumentFormat = Literal["html", "docx", "pdf"]


def written(outline: "Outline", format: DocumentFormat) -> bytes:
    """Any outline as a file. Each format's library is loaded only when it is asked for."""
    if format == "pdf":
        from normcheck.reports.documents.pdf_writer import pdf_of

        return pdf_of(outline)
    if format == "docx":
        from normcheck.reports.documents.docx_writer import docx_of

        return docx_of(outline)
    from normcheck.reports.documents.html_writer import html_of

    return html_of(outline).encode()


def write_document(report: Report, format: DocumentFormat, depth: Depth = "standard") -> bytes:
    """The report as the content of an HTML, Word or PDF file."""
    from normcheck.reports.documents.content import outline_of

    if format not in get_args(DocumentFormat):
        raise ValueError(f"unknown format {format!r}; the documents are html, docx and pdf")
    return written(outline_of(report, depth_of(depth, False)), format)


def write_docx(report: Report, *, full: bool = False, depth: Depth = "standard") -> bytes:
    """The report as a Word file. `full` stands for `depth="full"`."""
    return write_document(report, "docx", depth_of(depth, full))


def write_pdf(report: Report, *, full: bool = False, depth: Depth = "standard") -> bytes:
    """The report as a PDF file. `full` stands for `depth="full"`."""
    return write_document(report, "pdf", depth_of(depth, full))
