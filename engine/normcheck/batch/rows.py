"""A result as a row of a table, and the table as CSV."""

import csv
import io
import re
from collections.abc import Iterable
from typing import BinaryIO

from normcheck.batch.digest import OPEN
from normcheck.batch.results import Result, Unchecked
from normcheck.batch.wording import details, outcome_of
from normcheck.text import Language, printable

COLUMNS = (
    *("file", "verdict", "name", "series"),
    *(status.value for status in OPEN),
    *("waived", "provisions", "needed", "assumptions", "omitted_topics", "problems", "sha256", "kb_version"),
    "trusted",
)
# After a semicolon too, since a Russian Excel splits cells there.
_FORMULA_START = re.compile(r"""(^|;)(?=[\s"]*[=+\-@])""")


def row_of(result: Result, language: Language) -> dict[str, str | int]:
    """A file that was not checked has no counts: a zero would read as "nothing wrong"."""
    row: dict[str, str | int] = {"file": result.file, "verdict": outcome_of(result)}
    if isinstance(result, Unchecked):
        row["problems"] = " | ".join(details(result, language))
    else:
        digest = result.digest
        row |= {status.value: count for status, count in digest.counts.items()}
        row |= {
            "name": digest.name,
            "series": digest.series,
            "waived": digest.waived,
            "provisions": ", ".join(digest.provisions),
            "needed": ", ".join(digest.needed),
            "assumptions": " | ".join(digest.assumed),
            "trusted": ", ".join(key for keys in digest.trusted.values() for key in keys),
            "omitted_topics": " | ".join(digest.omitted_topics),
            "sha256": digest.sha256,
            "kb_version": digest.kb_version,
        }
    return {name: printable(cell) if isinstance(cell, str) else cell for name, cell in row.items()}


def write_csv(results: Iterable[Result], stream: BinaryIO, language: Language) -> None:
    stream.write(_line(COLUMNS))
    for result in results:
        row = row_of(result, language)
        stream.write(_line(_inert(str(row.get(name, ""))) for name in COLUMNS))


def _inert(cell: str) -> str:
    is_plain = cell[:1].isalnum() and ";" not in cell
    return cell if is_plain else _FORMULA_START.sub(r"\1'", cell)


def _line(cells: Iterable[str]) -> bytes:
    line = io.StringIO()
    csv.writer(line).writerow(cells)
    return line.getvalue().encode()
