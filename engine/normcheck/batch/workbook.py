"""The results as a workbook for people: a row a design, a row a finding, and the totals."""

import shutil
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook

from normcheck.batch.bystanders import SUMMARY_MARK
from normcheck.batch.digest import OPEN
from normcheck.batch.results import Checked, Result
from normcheck.batch.rows import row_of
from normcheck.batch.wording import OUTCOMES, outcome_of, summary_words
from normcheck.text import Language, capitalised, printable

_MOST_ROWS, _MOST_SIGNS = 1_048_576, 32_767
_GREEN, _YELLOW, _RED, _GREY = "#D8EFD8", "#FFF1C2", "#F8D3D0", "#E3E3E3"
_FILLS = {"pass": _GREEN, "fail": _RED, "out_of_scope": _RED, "bad_input": _GREY, "fault": _GREY}
# Each column's key in a row, with the key of its heading and its width.
_DESIGN_COLUMNS = {
    "file": ("file", 34),
    "verdict": ("verdict", 25),
    "name": ("name", 32),
    "series": ("checked_against", 22),
    **{status.value: (status.value, 19 if status == "warning" else 14) for status in OPEN},
    "waived": ("waivers", 16),
    "provisions": ("provisions", 34),
    "needed": ("needed", 40),
    "problems": ("problems", 60),
    "assumptions": ("assumptions", 34),
    "omitted_topics": ("omitted", 34),
    "sha256": ("design_hash", 68),
    "kb_version": ("kb_version", 20),
    "trusted": ("trusted", 60),
}
_FINDING_COLUMNS = (
    *(("file", 34), ("status", 18), ("provision", 15), ("place", 20)),
    *(("finding", 56), ("working", 64), ("remedy", 50)),
)


def write_workbook(results: Iterable[Result], stream: BinaryIO, language: Language) -> None:
    words = summary_words(language)
    outcomes: Counter[str] = Counter()
    notices: set[str] = set()
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        path = Path(scratch, "summary.xlsx")
        book = Workbook(path, {"constant_memory": True, "tmpdir": scratch})
        # A fixed date, so that the same designs give the same bytes.
        book.set_properties({"category": SUMMARY_MARK, "created": datetime(2000, 1, 1)})
        designs = _Sheet(book, words, "designs", list(_DESIGN_COLUMNS.values()))
        findings = _Sheet(book, words, "findings", _FINDING_COLUMNS)
        for result in results:
            outcome = outcome_of(result)
            outcomes[outcome] += 1
            row = row_of(result, language) | {"verdict": words[f"verdict_{outcome}"]}
            if isinstance(result, Checked):
                notices.add(result.digest.notice)
                row["series"] = result.digest.designation
                for remark in result.digest.remarks:
                    where = (row["file"], words[remark.status], remark.provision, remark.place)
                    findings.add((*where, remark.message, remark.working, remark.remedy), remark.status)
            designs.add([row.get(name, "") for name in _DESIGN_COLUMNS], outcome)
        designs.finish()
        findings.finish()
        _add_totals(book, words, outcomes, notices)
        book.close()
        with path.open("rb") as written:
            shutil.copyfileobj(written, stream)


def _add_totals(book: Any, words: dict[str, str], outcomes: Counter[str], notices: set[str]) -> None:
    totals = _Sheet(book, words, "totals", (("verdict", 80), ("files", 16)))
    for outcome in OUTCOMES:
        totals.add((words[f"verdict_{outcome}"], outcomes[outcome]), outcome)
    totals.add((), "")
    for notice in sorted(notices):
        totals.add((notice,), "")


class _Sheet:
    """A table whose second column is coloured. When a sheet is full, it goes on in another."""

    def __init__(
        self, book: Any, words: dict[str, str], title: str, columns: Sequence[tuple[str, int]]
    ) -> None:
        self._book, self._title = book, words[title]
        self._columns = [(capitalised(words[heading]), width) for heading, width in columns]
        cell = {"text_wrap": True, "valign": "top"}
        self._plain = book.add_format(cell)
        self._heading = book.add_format(cell | {"bold": True, "bottom": 1})
        self._fills = {c: book.add_format(cell | {"bg_color": c}) for c in (_GREEN, _YELLOW, _RED, _GREY)}
        self._pages = 0
        self._start()

    def add(self, cells: Sequence[str | int], outcome: str) -> None:
        if self._row == _MOST_ROWS - 1:
            self.finish()
            self._start()
        self._row += 1
        for column, cell in enumerate(cells):
            style = self._fills[_FILLS.get(outcome, _YELLOW)] if column == 1 else self._plain
            if isinstance(cell, int):
                self._sheet.write_number(self._row, column, cell, style)
            elif cell:
                self._sheet.write_string(self._row, column, _as_text(cell), style)

    def finish(self) -> None:
        self._sheet.autofilter(0, 0, self._row, len(self._columns) - 1)

    def _start(self) -> None:
        self._pages, self._row = self._pages + 1, 0
        self._sheet = self._book.add_worksheet(f"{self._title} {self._pages}".removesuffix(" 1"))
        self._sheet.freeze_panes(1, 1)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.repeat_rows(0)
        for column, (heading, width) in enumerate(self._columns):
            self._sheet.set_column(column, column, width)
            self._sheet.write_string(0, column, heading, self._heading)


def _as_text(cell: str) -> str:
    text = "\n".join(map(printable, cell.split("\n")))
    # XlsxWriter takes a string within <r> and </r> for ready-made XML.
    text = f" {text}" if text.startswith("<r>") else text
    return text if len(text) <= _MOST_SIGNS else text[: _MOST_SIGNS - 1] + "…"
