"""Writes a report as text, JSON or one self-contained HTML page."""

import textwrap
from functools import cache
from itertools import zip_longest
from typing import TYPE_CHECKING, Any, Literal

from pydantic import RootModel

from normcheck.facts.sections import STAGES
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import read_data
from normcheck.knowledge.document import place_text
from normcheck.reports.decisions import review_lines, set_aside, signed
from normcheck.reports.documents import write_document
from normcheck.reports.model import Citation, Depth, DoubtfulReading, Finding, Report, ResultTable, depth_of
from normcheck.reports.notation import percent, sentence, with_scripts
from normcheck.status import Status
from normcheck.text import Language, Text, capitalised, inert_json, printable

if TYPE_CHECKING:
    from jinja2 import Environment
    from markupsafe import Markup

Format = Literal["text", "json", "html"]
_WIDEST_COLUMN, _LONGEST_CELL = 48, 200
_READ_ALIKE = {
    Status.PASS: {Status.PASS, Status.INFO, Status.NOT_APPLICABLE},
    Status.NOT_APPLICABLE: {Status.NOT_APPLICABLE},
}


def render(report: Report, format: Format = "text", *, full: bool = False, depth: Depth = "standard") -> str:
    """The report as a string. `depth` is remarks, standard or full; JSON is always whole."""
    depth = depth_of(depth, full)
    if format == "json":
        return inert_json(report.model_dump_json(indent=2)) + "\n"
    if format == "html":
        return write_document(report, "html", depth).decode()
    if format != "text":
        raise ValueError(f"unknown format {format!r}; the formats are text, json and html")
    return fill("report/report.txt", report.language, report=report, depth=depth, full=depth == "full")


def fill(template: str, language: Language, **content: object) -> str:
    """Fill a template under templates/, with the words of its folder and of the report."""
    words = report_words(language) | report_words(language, template.partition("/")[0])
    written = _environment(language).get_template(template).render(words=words, **content)
    return "\n".join(map(printable, written.split("\n"))) if template.endswith(".txt") else written


@cache
def report_words(language: Language, folder: str = "report") -> dict[str, str]:
    words = read_data(data_folder("templates") / folder / "words.yaml", RootModel[dict[str, Text]])[0].root
    stages = {f"stage_{stage}": text for stage, text in STAGES.words.items()}
    return {name: text[language] for name, text in (words | stages).items()}


@cache
def _environment(language: Language) -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

    from normcheck.drawing.svg import svg

    environment = Environment(
        loader=FileSystemLoader(data_folder("templates")),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        # Folding constants takes longer than it saves, since most runs fill one template once.
        optimized=False,
    )
    environment.globals["words"] = report_words(language)
    filters: dict[str, Any] = {
        "place": lambda place: place_text(place)[language],
        "percent": lambda ratio: percent(ratio, language),
        "columns": _columns,
        "cited": cited,
        "found": what_was_found,
        "review_lines": review_lines,
        "signed": lambda decision: signed(decision, language),
        "set_aside": lambda unused: set_aside(unused, language),
        "provisions": provisions_of,
        "standing_of": lambda reading: standing_of(reading, language),
        "sentence": capitalised,
        "subscripts": _subscripts,
        "svg": svg,
    }
    environment.filters.update(filters)
    return environment


def cited(citation: Citation, report: Report) -> str:
    """The place, with its document where that is not the one that the report is about."""
    place = place_text(citation.place)[report.language]
    return place if citation.document == report.document.designation else f"{citation.document}, {place}"


def what_was_found(finding: Finding) -> str:
    """The sentences of a breach, then the reason where it says more than the status does."""
    _, dash, details = finding.reason.partition(" — ")
    if finding.found:
        return f"{finding.found} {sentence(details)}" if dash else finding.found
    return sentence(finding.reason) if dash else ""


def standing_of(reading: DoubtfulReading, language: Language) -> str:
    words = report_words(language)
    if reading.settled_by:
        return f"{words['settled_by']} {reading.settled_by}"
    return words["ours" if reading.ours else reading.reading]


def provisions_of(findings: list[Finding], report: Report) -> str:
    """Of findings with one status. A provision that is met here but open elsewhere must not read as met."""
    alike = _READ_ALIKE.get(findings[0].status)
    mixed = {f.provision for f in report.findings if alike and f.status not in alike}
    in_part = f" ({report_words(report.language)['in_part']})"
    return ", ".join(
        name + in_part * (name in mixed) for name in dict.fromkeys(f.provision for f in findings)
    )


def _columns(table: ResultTable, full: bool = True) -> str:
    """A table in plain text, its headings and long cells wrapped to their columns."""
    rows = (
        table.rows
        if full
        else [[textwrap.shorten(c, _LONGEST_CELL, placeholder=" …") for c in r] for r in table.rows]
    )
    widths = [
        min(_WIDEST_COLUMN, max(8, *map(len, (*cells, *heading.split()))))
        for heading, *cells in zip(table.columns, *rows, strict=True)
    ]
    lines = []
    for row in (table.columns, *rows):
        for parts in zip_longest(*map(textwrap.wrap, row, widths), fillvalue=""):
            lines.append("  ".join(map(str.ljust, parts, widths)).rstrip())
    return "\n".join(lines)


def _subscripts(line: str) -> "Markup":
    from markupsafe import Markup

    tags = {"": Markup("{}"), "sub": Markup("<sub>{}</sub>"), "super": Markup("<sup>{}</sup>")}
    return Markup().join(tags[script].format(text) for text, script in with_scripts(line))
