"""Reads the cells of an XLSX workbook as their author sees them.

The XML is streamed here because openpyxl's streaming mode gives a formula or its value but not both,
and drops hidden rows, while its full mode makes an object for every cell of a merged range.
"""

import posixpath
import re

from normcheck.files.number_formats import BUILT_IN_FORMATS, DATE, ERROR, NOT_CALCULATED, as_shown
from normcheck.files.packages import Attributes, Package, corners, position
from normcheck.files.parsed import unreadable
from normcheck.files.sheets import MAX_COLUMNS, MAX_SHEETS, TOO_MANY_SHEETS, Cell, Range, Sheet, tidy

_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TRUE, _FALSE = ("1", "true"), ("0", "false")


def read_xlsx(package: Package) -> list[Sheet]:
    return _Workbook(package).sheets()


class _Workbook:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.strings: list[tuple[str, bool]] = []
        self.styles = _Styles()
        self.values_are_stale = False

    def sheets(self) -> list[Sheet]:
        book = next(path for kind, path in self.links("").values() if kind == "officeDocument")
        links = self.links(book)
        for kind, path in links.values():
            if kind == "sharedStrings" and path in self.package:
                self.read_strings(path)
            elif kind == "styles":
                self.package.scan(path, self.styles.visit)
        found = self.elements_of(book, "sheet", "calcPr")
        # Programs that cannot calculate store a zero for each formula, and ask for a calculation on opening.
        self.values_are_stale = any(
            a.get("fullCalcOnLoad") in _TRUE
            or (a.get("calcMode") == "manual" and a.get("calcOnSave", "1") not in _TRUE)
            for a in found["calcPr"]
        )
        if len(found["sheet"]) > MAX_SHEETS:
            raise unreadable(self.package.file, None, TOO_MANY_SHEETS)
        sheets = []
        for entry in found["sheet"]:
            sheet = Sheet(entry["name"], hidden=entry.get("state", "visible") != "visible")
            kind, path = links[next(value for name, value in entry.items() if name.endswith(":id"))]
            if kind == "worksheet":
                self.package.scan(path, _Cells(self, sheet).visit)
                sheets.append(sheet)
        return sheets

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        found = self.elements_of(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"].replace("\\", "/"))),
            )
            for link in found["Relationship"]
        }

    def elements_of(self, part: str, *names: str) -> dict[str, list[Attributes]]:
        found: dict[str, list[Attributes]] = {name: [] for name in names}

        def visit(name: str, attributes: Attributes, _text: str, _parent: str) -> None:
            if name in found:
                found[name].append(attributes)

        self.package.scan(part, visit)
        return found

    def read_strings(self, part: str) -> None:
        runs = _Runs()

        def visit(name: str, attributes: Attributes, text: str, parent: str) -> None:
            if name == "si":
                self.strings.append(runs.taken())
            else:
                runs.visit(name, attributes, text, parent)

        self.package.scan(part, visit)


class _Runs:
    """Gathers a string whose parts may each have a font."""

    def __init__(self) -> None:
        self.texts: list[str] = []
        self.next_is_struck = self.any_is_struck = False

    def visit(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if name == "t" and parent != "rPh":
            self.texts.append(text)
            self.any_is_struck |= self.next_is_struck and bool(text.strip())
        elif name in ("strike", "r") and parent in ("rPr", "si", "is"):
            self.next_is_struck = _strikes(name, attributes)

    def taken(self) -> tuple[str, bool]:
        found = _unescaped("".join(self.texts)), self.any_is_struck
        self.texts, self.any_is_struck = [], False
        return found


class _Styles:
    def __init__(self) -> None:
        self.formats: list[str] = []
        self.struck: set[int] = set()
        self._codes = dict(BUILT_IN_FORMATS)
        self._crosses = False
        self.crossing: dict[str, list[bool]] = {"fonts": [], "borders": [], "cellStyleXfs": [], "dxfs": []}
        """For each entry of these lists, whether it crosses a cell out."""

    def visit(self, name: str, attributes: Attributes, _text: str, parent: str) -> None:
        if parent == "numFmts":
            self._codes[int(attributes["numFmtId"])] = attributes["formatCode"]
        elif parent == "cellXfs":
            named = attributes.get("applyFont") in _FALSE and self.crosses("cellStyleXfs", attributes, "xfId")
            if named or self.style_crosses(attributes):
                self.struck.add(len(self.formats))
            self.formats.append(self._codes.get(int(attributes.get("numFmtId", 0)), ""))
        elif parent in self.crossing:
            self.crossing[parent].append(self.style_crosses(attributes) if name == "xf" else self._crosses)
            self._crosses = False
        elif _strikes(name, attributes) or (name == "diagonal" and attributes.get("style", "none") != "none"):
            self._crosses = True

    def style_crosses(self, style: Attributes) -> bool:
        return self.crosses("fonts", style, "fontId") or self.crosses("borders", style, "borderId")

    def crosses(self, entries: str, attributes: Attributes, index: str) -> bool:
        number = int(attributes.get(index, 0))
        return number < len(self.crossing[entries]) and self.crossing[entries][number]


class _Cells:
    def __init__(self, workbook: _Workbook, sheet: Sheet) -> None:
        self.workbook, self.styles, self.sheet = workbook, workbook.styles, sheet
        self.row: dict[int, Cell] = {}
        self.row_number = self.column = self.columns_described = 0
        self.stored, self.has_formula, self.runs = "", False, _Runs()
        self.struck_in_row: list[int] = []
        self.unstyled_in_row: list[int] = []
        self.struck_columns: set[int] = set()
        self.rule_strikes, self.rule_range = False, ""

    def visit(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if name == "v":
            self.stored = text
        elif name == "c":
            self.end_cell(attributes)
        elif name == "row":
            self.end_row(attributes)
        elif name == "f":
            self.has_formula = parent == "c"
        elif name == "col":
            self.end_column(attributes)
        elif name == "mergeCell":
            self.sheet.merged.add(position(attributes["ref"].partition(":")[0]))
        elif parent in ("is", "r", "rPr"):
            self.runs.visit(name, attributes, text, parent)
        else:
            self.visit_conditions(name, attributes, text)

    def visit_conditions(self, name: str, attributes: Attributes, text: str) -> None:
        """Rules of the later kind hold their font and their range as elements."""
        if name == "cfRule" and "dxfId" in attributes:
            self.rule_strikes |= self.styles.crosses("dxfs", attributes, "dxfId")
        elif name == "sqref":
            self.rule_range = text
        elif name == "conditionalFormatting":
            for reference in attributes.get("sqref", self.rule_range).split() if self.rule_strikes else ():
                self.workbook.package.count_cells(1)
                self.sheet.may_strike(Range(*corners(reference)))
            self.rule_strikes, self.rule_range = False, ""
        else:
            self.rule_strikes |= _strikes(name, attributes)

    def end_column(self, attributes: Attributes) -> None:
        columns = range(int(attributes["min"]), min(int(attributes["max"]), MAX_COLUMNS) + 1)
        self.columns_described += len(columns)
        if self.columns_described > 4 * MAX_COLUMNS:
            raise ValueError("columns overlap")
        if _is_hidden(attributes, "width"):
            self.sheet.hidden_columns.update(columns)
        if int(attributes.get("style", 0)) in self.styles.struck:
            self.struck_columns.update(columns)

    def end_cell(self, attributes: Attributes) -> None:
        self.column = position(attributes["r"])[1] if "r" in attributes else self.column + 1
        style = int(attributes.get("s", 0))
        cell, has_struck_letters = self.cell(attributes.get("t", "n"), style)
        if cell:
            self.row[self.column] = cell
            if has_struck_letters or style in self.styles.struck:
                self.struck_in_row.append(self.column)
            elif not style:
                self.unstyled_in_row.append(self.column)
        self.stored, self.has_formula = "", False

    def end_row(self, attributes: Attributes) -> None:
        row = self.row_number = int(attributes.get("r", self.row_number + 1))
        self.workbook.package.count_cells(len(self.row))
        if self.row:
            self.sheet.rows[row] = self.row
            if _is_hidden(attributes, "ht"):
                self.sheet.hidden_rows.add(row)
            # A cell with no style of its own takes that of its row or column.
            is_struck = int(attributes.get("s", 0)) in self.styles.struck
            by_style = (
                self.unstyled_in_row if is_struck else self.struck_columns.intersection(self.unstyled_in_row)
            )
            self.sheet.struck.update((row, column) for column in (*self.struck_in_row, *by_style))
        self.row, self.column, self.struck_in_row, self.unstyled_in_row = {}, 0, [], []

    def cell(self, kind: str, style: int) -> tuple[Cell, bool]:
        """With whether any of its letters are struck through by their own font."""
        stored, workbook = self.stored, self.workbook
        inline = self.runs.taken() if self.runs.texts else None
        if self.has_formula and (workbook.values_are_stale or not (stored or inline or kind == "str")):
            return NOT_CALCULATED, False
        if not stored:
            return inline or ("", False)
        if kind == "s":
            return workbook.strings[int(stored)]
        if kind == "n":
            return as_shown(float(stored), self.styles.formats[style] if self.styles.formats else ""), False
        if kind == "b":
            return "true" if stored in _TRUE else "false", False
        if kind == "e":
            return ERROR.format(error=stored[:20]), False
        return DATE if kind == "d" else _unescaped(stored), False


def _strikes(name: str, attributes: Attributes) -> bool:
    return name == "strike" and attributes.get("val") not in _FALSE


def _is_hidden(attributes: Attributes, size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def _unescaped(text: str) -> str:
    """An escape may be half of a surrogate pair, which no encoder takes alone."""
    if "_x" in text:
        text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return tidy(text)
