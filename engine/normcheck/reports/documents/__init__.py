"""The report as a document to sign and send. One outline holds the content; each writer only sets it."""

from normcheck.reports.model import Report

__all__ = ["write_docx", "write_pdf"]


def write_docx(report: Report, *, full: bool = False) -> bytes:
    """The report as a Word file. `full` unfolds the passes and the clauses that do not apply."""
    from normcheck.reports.documents.content import outline_of
    from normcheck.reports.documents.docx_writer import docx_of

    return docx_of(outline_of(report, full))


def write_pdf(report: Report, *, full: bool = False) -> bytes:
    """The report as a PDF file. `full` unfolds the passes and the clauses that do not apply."""
    from normcheck.reports.documents.content import outline_of
    from normcheck.reports.documents.pdf_writer import pdf_of

    return pdf_of(outline_of(report, full))
