"""Writes a report as text, JSON or one self-contained HTML page."""

import re
import textwrap
from functools import cache
from typing import TYPE_CHECKING, Any, Literal

from pydantic import RootModel

from normcheck.facts.sections import STAGES
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import read_data
from normcheck.knowledge.document import place_text
from normcheck.quantities.numbers import write_number
from normcheck.reports.model import Citation, DoubtfulReading, Finding, Report, ResultTable
from normcheck.text import Language, Text, capitalised, printable

if TYPE_CHECKING:
    from jinja2 import Environment
    from markupsafe import Markup

Format = Literal["text", "json", "html"]
_TEMPLATES = {"text": "report/report.txt", "html": "report/report.html"}


def render(report: Report, format: Format = "text", *, full: bool = False) -> str:
    """The report as a string. `full` unfolds the passes and the clauses that do not apply."""
    if format == "json":
        return report.model_dump_json(indent=2) + "\n"
    if format not in _TEMPLATES:
        raise ValueError(f"unknown format {format!r}; the formats are text, json and html")
    written = _environment(report.language).get_template(_TEMPLATES[format]).render(report=report, full=full)
    return "\n".join(map(printable, written.split("\n"))) if format == "text" else written


@cache
def report_words(language: Language) -> dict[str, str]:
    words = read_data(data_folder("templates") / "report" / "words.yaml", RootModel[dict[str, Text]])[0].root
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
    )
    environment.globals["words"] = report_words(language)
    filters: dict[str, Any] = {
        "place": lambda place: place_text(place)[language],
        "percent": lambda ratio: f"{_percent(ratio, language)} %",
        "columns": _columns,
        "cited": cited,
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


def standing_of(reading: DoubtfulReading, language: Language) -> str:
    words = report_words(language)
    if reading.settled_by:
        return f"{words['settled_by']} {reading.settled_by}"
    return words["ours" if reading.ours else reading.reading]


def _columns(table: ResultTable) -> str:
    """A table in plain text, each heading wrapped to its column."""
    lines = []
    for heading, *cells in zip(table.columns, *table.rows, strict=True):
        width = max(map(len, (*cells, *heading.split(), " " * 8)))
        lines.append((width, textwrap.wrap(heading, width), cells))
    depth = max(len(heading) for _, heading, _ in lines)
    padded = [
        [c.ljust(w) for c in (*[""] * (depth - len(heading)), *heading, *cells)]
        for w, heading, cells in lines
    ]
    return "\n".join("  ".join(row).rstrip() for row in zip(*padded, strict=True))


def _percent(ratio: float, language: Language) -> str:
    """An overload never reads as 100 %."""
    rounded = round(ratio * 100, 1)
    return write_number(100 * ratio if rounded == 100 else rounded, language, 6)


def _subscripts(line: str, finding: Finding) -> "Markup":
    """L_max as L with a subscript; only for the finding's own symbols, so users' text stays text."""
    from markupsafe import Markup, escape

    symbols = sorted((v.symbol for v in finding.values.values() if v.symbol and "_" in v.symbol), key=len)
    if not symbols:
        return escape(line)
    pieces = re.split(f"({'|'.join(map(re.escape, reversed(symbols)))})", line)
    subscripted = Markup("{}<sub>{}</sub>")
    return Markup().join(subscripted.format(*p.split("_", 1)) if i % 2 else p for i, p in enumerate(pieces))
