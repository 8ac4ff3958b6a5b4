"""What every issued document has round its sections: the title page, the contents and the signatures."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from normcheck.reports.decisions import dated
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import (
    Block,
    Cell,
    Contents,
    Gap,
    Outline,
    Paragraph,
    Run,
    Signature,
    Table,
    cell,
    line,
    paragraph,
    storable,
)
from normcheck.reports.model import Office, Particulars, Report
from normcheck.reports.render import report_words
from normcheck.text import Language

_BLANK = "…………"
_HASH_IN_FOOTER = 12
_LONGEST_IN_FOOTER = 40


@dataclass(frozen=True)
class Section:
    name: str
    """Its anchor, by which other parts of the document link to it."""
    title: str
    blocks: list[Block]


def document_words(language: Language) -> dict[str, str]:
    return report_words(language) | report_words(language, "documents")


def framed(report: Report, heading: str, subheading: str, sections: list[Section]) -> Outline:
    """A document about the report's design. Its sections are numbered in the order given."""
    words, particulars = document_words(report.language), _particulars(report)
    blocks: list[Block] = [paragraph("contents_heading", words["contents"]), Contents()]
    for number, section in enumerate(sections, 1):
        blocks += [Paragraph("heading", line(section.title), f"{number}.", section.name), *section.blocks]
    version = f"Normcheck, {words['kb_version']} {report.kb_version}"
    blocks.append(Signature(f"{version}. {words['design_hash']}: {report.design.sha256}", _signers(report)))
    issued = particulars.number and f"{words['number']} {particulars.number}"
    named = (part[:_LONGEST_IN_FOOTER] for part in (issued, particulars.code) if part)
    return Outline(
        title=storable(": ".join(filter(None, (heading, report.design.name)))),
        language=report.language,
        footer=" · ".join((*named, f"{words['design_hash']}: {report.design.sha256[:_HASH_IN_FOOTER]}…")),
        page_words=(words["page"], words["page_of"]),
        cover=list(_title_page(report, heading, subheading)),
        blocks=blocks,
    )


def _particulars(report: Report) -> Particulars:
    return report.review.particulars if report.review else Particulars()


def _title_page(report: Report, heading: str, subheading: str) -> Iterator[Block]:
    """What neither the office nor the review gives is left as a line to fill in by hand."""
    words, particulars = document_words(report.language), _particulars(report)
    office = report.office or Office()
    if office.organisation:
        yield paragraph("organisation", office.organisation)
    else:
        yield _form([[Cell(underlined=True)]], 1)
        yield paragraph("letterhead", words["organisation_blank"])
    if office.address:
        yield paragraph("letterhead", office.address)
    yield Gap(36)
    if office.approved_by:
        yield paragraph("approval", Run(words["approved"], bold=True))
        yield paragraph("approval", office.approved_by)
        yield paragraph("approval", Run(f"{_BLANK * 3} ({words['signature'].lower()})", colour=MUTED))
    yield Gap(40 if office.approved_by else 110)
    yield paragraph("title", heading)
    yield paragraph("subtitle", subheading)
    date = dated(particulars.date, report.language) if particulars.date else _BLANK * 2
    yield paragraph(
        "subtitle", f"{words['number']} {particulars.number or _BLANK * 2} {words['of_date']} {date}"
    )
    yield Gap(30)
    fields = {
        "object": line(Run(report.design.name, bold=True)) if report.design.name else (),
        "code": line(particulars.code or ""),
        "checked_against": line(Run(report.document.designation, bold=True), f". {report.document.title}"),
    }
    rows = [[cell(words[name]), replace(cell(said), underlined=True)] for name, said in fields.items()]
    yield _form(rows, 1, 3.2)
    yield Gap(60)
    yield _signers(report)
    if place := ", ".join(filter(None, (office.city, _year(particulars.date)))):
        yield Gap(60)
        yield paragraph("letterhead", place)


def _signers(report: Report) -> Table:
    words, particulars = document_words(report.language), _particulars(report)
    office = report.office or Office()
    names = {
        "prepared_by": particulars.prepared_by or office.prepared_by,
        "checked_by": particulars.checked_by or office.checked_by,
    }
    sign = Cell((line(Run(words["signature"].lower(), script="sub", colour=MUTED)),), underlined=True)
    rows = [
        [cell(words[role]), replace(cell(name or ""), underlined=True), Cell(), sign]
        for role, name in names.items()
    ]
    return _form(rows, 1, 2.1, 0.1, 1)


def _form(rows: list[list[Cell]], *shares: float) -> Table:
    return Table([], rows, shares, role="field", ruled=False)


def _year(date: str | None) -> str:
    parts = (date or "").replace("-", " ").replace(".", " ").split()
    return next((part for part in parts if len(part) == 4 and part.isdigit()), "")
