"""Reads the cells of an OpenDocument workbook as their author sees them.

The libraries that read such a workbook quickly give its values alone: not what is struck through or hidden.
"""

import re
from dataclasses import dataclass, field

from normcheck.files.number_formats import DATE, ERROR, NOT_CALCULATED, as_shown
from normcheck.files.packages import Attributes, Package, corners
from normcheck.files.parsed import unreadable
from normcheck.files.sheets import MAX_COLUMNS, MAX_SHEETS, TOO_MANY_SHEETS, Cell, Range, Sheet, tidy

_CELLS = ("table-cell", "covered-table-cell")
# LibreOffice may give a struck run of letters only the type of its line, without a style.
_CROSSINGS = (
    "style:text-line-through-style",
    "style:text-line-through-type",
    "style:diagonal-tl-br",
    "style:diagonal-bl-tr",
)
_SHEET_NAME = re.compile(r"\$?(?:'[^']*')*[^\s.:']*\.")
_LONGEST_ANCESTRY = 20
_YES_OR_NO = {"TRUE": "true", "FALSE": "false", "ИСТИНА": "true", "ЛОЖЬ": "false"}
_LONGEST_GAP = 8


def read_ods(package: Package) -> list[Sheet]:
    styles = _Styles()
    if "styles.xml" in package:
        package.scan("styles.xml", styles.visit)
    content = _Content(package, styles)
    package.scan("content.xml", content.visit, content.enter)
    return content.sheets


@dataclass
class _Style:
    parent: str = ""
    properties: Attributes = field(default_factory=dict)
    on_condition: list[str] = field(default_factory=list)


class _Styles:
    def __init__(self) -> None:
        self._styles: dict[str, _Style] = {}
        self._formats: dict[str, str] = {}
        self._names: dict[str, str] = {}
        self._open, self._format = _Style(), ""
        self._crossing: dict[str, bool] = {}

    def visit(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if name == "map":
            self._open.on_condition.append(attributes.get("style:apply-style-name", ""))
        elif parent == "style":
            self._open.properties |= attributes
        elif parent == "number-style" and len(self._format) < 255:
            is_scaled = float(attributes.get("number:display-factor", 1)) != 1
            self._format += f'"{text}"' if name == "text" else "0," if is_scaled else "0"
        elif parent in ("styles", "automatic-styles"):
            own = attributes.get("style:name", "")
            if name == "style":
                self._open.parent = attributes.get("style:parent-style-name", "")
                self._open.properties |= attributes
                self._styles[own] = self._open
                self._names[attributes.get("style:display-name", own)] = own
            elif name == "number-style":
                # The format of positive numbers is a style of its own, when there are several.
                positive = next(iter(self._open.on_condition), "")
                self._formats[own] = self._formats.get(positive, self._format)
            self._open, self._format = _Style(), ""

    def property(self, style: str, name: str) -> str | None:
        for _ in range(_LONGEST_ANCESTRY):
            if (found := self._styles.get(style)) is None:
                break
            if name in found.properties:
                return found.properties[name]
            style = found.parent
        return None

    def crosses(self, style: str) -> bool:
        if style not in self._crossing:
            own = style if style in self._styles else self._names.get(style, "")
            self._crossing[style] = any(self.property(own, name) not in (None, "none") for name in _CROSSINGS)
        return self._crossing[style]

    def may_cross(self, style: str) -> bool:
        found = self._styles.get(style)
        return found is not None and any(map(self.crosses, found.on_condition[:_LONGEST_ANCESTRY]))

    def number_format(self, style: str) -> str:
        return self._formats.get(self.property(style, "style:data-style-name") or "", "")


@dataclass
class _Run:
    """Cells of one row that are alike."""

    columns: range
    cell: Cell
    style: str | None
    has_struck_letters: bool
    is_merged: bool


class _Content:
    def __init__(self, package: Package, styles: _Styles) -> None:
        self.package, self.styles = package, styles
        self.sheets: list[Sheet] = []
        self.row = self.column = 0
        self.column_styles: list[str] = []
        self.runs: list[_Run] = []
        self.texts: list[str] = []
        self.has_struck_letters = self.rule_strikes = False
        self.spans: list[bool] = []
        """Whether each element that is open within a cell's paragraph is struck through."""
        self.asides = 0
        """How deep within a comment or a picture, whose text and tables are not the sheet's."""

    def enter(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if self.asides or (parent in _CELLS and name != "p") or name in ("shapes", "dde-links"):
            self.asides += 1
        elif parent in _CELLS or self.spans:
            self.add_text(text if self.spans else "\n")
            self.spans.append(
                any(self.spans[-1:]) or self.styles.crosses(attributes.get("text:style-name", ""))
            )
        elif name == "table":
            if len(self.sheets) == MAX_SHEETS:
                raise unreadable(self.package.file, None, TOO_MANY_SHEETS)
            shown = self.styles.property(attributes.get("table:style-name", ""), "table:display")
            self.sheets.append(Sheet(attributes.get("table:name", ""), hidden=shown == "false"))
            self.row, self.column_styles = 0, []

    def visit(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if self.asides:
            self.asides -= 1
        elif self.spans:
            gap = " " * min(int(attributes.get("text:c", 1)), _LONGEST_GAP) if name in ("s", "tab") else ""
            self.add_text("\n" if name == "line-break" else gap or text)
            self.spans.pop()
        elif name in _CELLS:
            self.end_cell(attributes, is_covered=name != "table-cell")
        elif name == "table-row":
            self.end_row(attributes)
        elif name == "table-column":
            self.end_column(attributes)
        elif parent == "conditional-format":
            applied = attributes.get("calcext:apply-style-name") or attributes.get("calcext:style", "")
            self.rule_strikes |= self.styles.crosses(applied)
        elif name == "conditional-format":
            ranges = attributes["calcext:target-range-address"] if self.rule_strikes else ""
            for reference in _SHEET_NAME.sub("", ranges[:100_000]).split():
                self.package.count_cells(1)
                self.sheets[-1].may_strike(Range(*corners(reference)))
            self.rule_strikes = False
        elif not self.sheets:
            self.styles.visit(name, attributes, text, parent)

    def add_text(self, text: str) -> None:
        self.texts.append(text)
        self.has_struck_letters |= any(self.spans[-1:]) and bool(text.strip())

    def end_column(self, attributes: Attributes) -> None:
        first = len(self.column_styles) + 1
        count = min(_repeats(attributes, "columns"), MAX_COLUMNS + 1 - first)
        self.column_styles += [attributes.get("table:default-cell-style-name", "")] * count
        if attributes.get("table:visibility", "visible") != "visible":
            self.sheets[-1].hidden_columns.update(range(first, first + count))

    def end_cell(self, attributes: Attributes, is_covered: bool) -> None:
        first = self.column + 1
        self.column += _repeats(attributes, "columns")
        style = attributes.get("table:style-name")
        if cell := self.cell(attributes, self.column_style(first) if style is None else style):
            spans = (attributes.get(f"table:number-{way}-spanned", "1") for way in ("columns", "rows"))
            is_merged = is_covered or any(span != "1" for span in spans)
            self.runs.append(
                _Run(range(first, self.column + 1), cell, style, self.has_struck_letters, is_merged)
            )
        self.texts, self.has_struck_letters = [], False

    def cell(self, attributes: Attributes, style: str) -> Cell:
        kind, text = attributes.get("office:value-type"), tidy("".join(self.texts))
        if attributes.get("calcext:value-type") == "error":
            return ERROR.format(error=text[:20])
        if kind in ("float", "currency", "percentage"):
            number_format = "0%" if kind == "percentage" else self.styles.number_format(style)
            return _YES_OR_NO.get(text) or as_shown(float(attributes["office:value"]), number_format)
        if kind in ("date", "time"):
            return DATE
        if kind == "boolean":
            return attributes["office:boolean-value"]
        if "table:formula" in attributes and not (kind or self.texts):
            return NOT_CALCULATED
        return text or tidy(attributes.get("office:string-value", ""))

    def column_style(self, column: int) -> str:
        return self.column_styles[column - 1] if column <= len(self.column_styles) else ""

    def end_row(self, attributes: Attributes) -> None:
        sheet, rows = self.sheets[-1], range(self.row + 1, self.row + 1 + _repeats(attributes, "rows"))
        self.package.count_cells(len(rows) * sum(len(run.columns) for run in self.runs))
        row_style = attributes.get("table:default-cell-style-name", "")
        for run in self.runs:
            for column in run.columns:
                styles = (row_style, self.column_style(column)) if run.style is None else (run.style,)
                is_struck = run.has_struck_letters or any(map(self.styles.crosses, styles))
                if any(map(self.styles.may_cross, styles)):
                    sheet.may_strike(Range(rows[0], column, rows[-1], column))
                for row in rows:
                    sheet.rows.setdefault(row, {})[column] = run.cell
                    if is_struck:
                        sheet.struck.add((row, column))
                    if run.is_merged:
                        sheet.merged.add((row, column))
        if self.runs and attributes.get("table:visibility", "visible") != "visible":
            sheet.hidden_rows.update(rows)
        self.row, self.column, self.runs = rows[-1], 0, []


def _repeats(attributes: Attributes, way: str) -> int:
    count = int(attributes.get(f"table:number-{way}-repeated", 1))
    if not 0 < count < 2**31:
        raise ValueError(count)
    return count
