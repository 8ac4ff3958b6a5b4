"""Reads the cells of a workbook as their author sees them.

The XML is streamed here because openpyxl's streaming mode gives a formula or its value but not both,
and drops hidden rows, while its full mode makes an object for every cell of a merged range.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from normcheck.errors import InputError
from normcheck.files.parsed import unreadable
from normcheck.files.sheets import MAX_CELLS, TOO_MANY_CELLS, Cell, Sheet, tidy
from normcheck.text import Text

MAX_UNPACKED_MEGABYTES = 200
MAX_SHEETS = 100
_MOST_ELEMENTS = 5 * MAX_CELLS
_DEEPEST = 100
_ADDRESS = re.compile(r"([A-Z]{1,3})(\d+)")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_BRACKETED = re.compile(r"\[(?![hms]+\])[^\]]*\]|[_*].", re.IGNORECASE)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"} | {str(number): "d" for number in _BUILT_IN_DATES}
_TRUE = ("1", "true")
_TOO_LARGE = Text(
    f"the workbook unpacks to more than {MAX_UNPACKED_MEGABYTES} MB, or has more than {MAX_SHEETS} sheets",
    f"книга в распакованном виде больше {MAX_UNPACKED_MEGABYTES} МБ или в ней больше {MAX_SHEETS} листов",
)
_DAMAGED = Text(
    "not an XLSX workbook, or a damaged one; save it again as “Excel Workbook (.xlsx)”",
    "это не книга XLSX или она повреждена; сохраните её заново как «Книга Excel (.xlsx)»",
)
_DATE = Text(
    "it holds a date or a time, which is what Excel makes of 7.2 or 2/3; set its format to Text and retype it",
    "в ней дата или время — так Excel понимает 7.2 или 2/3; задайте текстовый формат и введите значение заново",
)
_NOT_CALCULATED = Text(
    "its formula has no calculated value; open the workbook, recalculate it and save it",
    "у формулы нет вычисленного значения; откройте книгу, пересчитайте и сохраните её",
)
_ERROR = Text("it holds the error {error}", "в ней ошибка {error}")
_SCALED = Text(
    "its format shows the number in thousands; set the format to General",
    "её формат показывает число в тысячах; задайте общий формат",
)

Attributes = dict[str, str]
Visitor = Callable[[str, Attributes, str, str], None]
"""Takes each element as it ends: its name, attributes and text, and its parent's name."""


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # zipfile reads no further than the declared size, so a false one gains nothing.
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MEGABYTES * 2**20:
                raise unreadable(file, None, _TOO_LARGE)
            return _Workbook(archive, file).sheets()
    except InputError:
        raise
    except Exception:
        # A damaged archive fails in zipfile, zlib or expat, or on any index or number in its XML.
        raise unreadable(file, None, _DAMAGED) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        self.parts_read: set[str] = set()
        self.elements = self.cells = 0
        self.strings: list[str] = []
        self.formats: list[str] = []
        self.values_are_stale = False

    def sheets(self) -> list[Sheet]:
        book = next(path for kind, path in self.links("").values() if kind == "officeDocument")
        links = self.links(book)
        for kind, path in links.values():
            if kind == "sharedStrings":
                self.read_strings(path)
            elif kind == "styles":
                self.read_formats(path)
        found = self.elements_of(book, "sheet", "calcPr")
        # Programs that cannot calculate store a zero for each formula, and ask for a calculation on opening.
        self.values_are_stale = any(
            a.get("fullCalcOnLoad") in _TRUE
            or (a.get("calcMode") == "manual" and a.get("calcOnSave", "1") not in _TRUE)
            for a in found["calcPr"]
        )
        if len(found["sheet"]) > MAX_SHEETS:
            raise unreadable(self.file, None, _TOO_LARGE)
        sheets = []
        for entry in found["sheet"]:
            sheet = Sheet(entry["name"], hidden=entry.get("state", "visible") != "visible")
            kind, path = links[next(value for name, value in entry.items() if name.endswith(":id"))]
            if kind == "worksheet":
                self.scan(path, _Cells(self, sheet).visit)
                sheets.append(sheet)
        return sheets

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        found = self.elements_of(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for link in found["Relationship"]
        }

    def elements_of(self, part: str, *names: str) -> dict[str, list[Attributes]]:
        """By name, or by `parent/name`."""
        found: dict[str, list[Attributes]] = {name: [] for name in names}

        def visit(name: str, attributes: Attributes, _text: str, parent: str) -> None:
            for key in found.keys() & {name, f"{parent}/{name}"}:
                found[key].append(attributes)

        self.scan(part, visit)
        return found

    def read_strings(self, part: str) -> None:
        runs: list[str] = []

        def visit(name: str, _attributes: Attributes, text: str, parent: str) -> None:
            if name == "t" and parent != "rPh":
                runs.append(text)
            elif name == "si":
                self.strings.append(_unescaped("".join(runs)))
                runs.clear()

        self.scan(part, visit)

    def read_formats(self, part: str) -> None:
        found = self.elements_of(part, "numFmts/numFmt", "cellXfs/xf")
        codes = _BUILT_IN_FORMATS | {a["numFmtId"]: a["formatCode"] for a in found["numFmts/numFmt"]}
        self.formats = [codes.get(style.get("numFmtId", ""), "")[:255] for style in found["cellXfs/xf"]]

    def scan(self, part: str, visit: Visitor) -> None:
        if part in self.parts_read:
            raise unreadable(self.file, None, _DAMAGED)
        self.parts_read.add(part)
        parents: list[tuple[str, Attributes]] = [("", {})]
        texts: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            self.elements += 1
            if self.elements > _MOST_ELEMENTS or len(parents) > _DEEPEST:
                raise unreadable(self.file, None, TOO_MANY_CELLS)
            parents.append((name.rpartition(":")[2], attributes))
            texts.clear()

        def end(_name: str) -> None:
            visit(*parents.pop(), "".join(texts), parents[-1][0])
            texts.clear()

        def refuse_entities(*_declaration: object) -> None:
            raise unreadable(self.file, None, _DAMAGED)

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, refuse_entities
        with self.archive.open(part) as stream:
            while chunk := stream.read(2**20):
                parser.Parse(chunk)
        parser.Parse(b"", True)


class _Cells:
    def __init__(self, workbook: _Workbook, sheet: Sheet) -> None:
        self.workbook, self.sheet = workbook, sheet
        self.row: dict[int, Cell] = {}
        self.row_number = self.column = 0
        self.stored, self.has_formula = "", False

    def visit(self, name: str, attributes: Attributes, text: str, parent: str) -> None:
        if name == "v" or (name == "t" and parent != "rPh"):
            self.stored += text
        elif name == "c":
            self.column = _position(attributes["r"])[1] if "r" in attributes else self.column + 1
            if cell := self.cell(attributes):
                self.row[self.column] = cell
            self.stored, self.has_formula = "", False
        elif name == "f":
            self.has_formula = parent == "c"
        elif name == "row":
            self.end_row(attributes)
        elif name == "col" and _is_hidden(attributes, "width"):
            self.sheet.hidden_columns.append((int(attributes["min"]), int(attributes["max"])))
        elif name == "mergeCell":
            self.sheet.merged.add(_position(attributes["ref"].partition(":")[0]))

    def end_row(self, attributes: Attributes) -> None:
        self.row_number = int(attributes.get("r", self.row_number + 1))
        self.workbook.cells += len(self.row)
        if self.workbook.cells > MAX_CELLS:
            raise unreadable(self.workbook.file, None, TOO_MANY_CELLS)
        if self.row:
            self.sheet.rows[self.row_number] = self.row
            if _is_hidden(attributes, "ht"):
                self.sheet.hidden_rows.add(self.row_number)
        self.row, self.column = {}, 0

    def cell(self, attributes: Attributes) -> Cell:
        kind, stored, workbook = attributes.get("t", "n"), self.stored, self.workbook
        if self.has_formula and (workbook.values_are_stale or not (stored or kind == "str")):
            return _NOT_CALCULATED
        if not stored:
            return ""
        if kind == "n":
            return _as_shown(stored, workbook.formats[int(attributes["s"])] if "s" in attributes else "")
        if kind == "s":
            return workbook.strings[int(stored)]
        if kind == "b":
            return "true" if stored in _TRUE else "false"
        if kind == "e":
            return _ERROR.format(error=stored[:20])
        return _DATE if kind == "d" else _unescaped(stored)


def _as_shown(stored: str, number_format: str) -> Cell:
    """With the unit that its format shows, so that 0.25 shown as 25 % is never read as 0.25 %."""
    meaning = _meaning(number_format)
    if isinstance(meaning, Text):
        return meaning
    scale, unit = meaning
    return f"{float(stored) * scale:.15g} {unit}".rstrip()


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[int, str] | Text:
    positive = number_format.partition(";")[0]
    code = _BRACKETED.sub("", _LITERAL.sub("", positive)).lower().replace("general", "0")
    if re.search("[dmyhs]", code):
        return _DATE
    if re.search("[0#],+(?![0#,])", code):
        return _SCALED
    if "%" in code:
        return 100, "%"
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return 1, literal if re.search(r"[^\W\d]|[%°]", literal) else ""


def _is_hidden(attributes: Attributes, size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def _position(address: str) -> tuple[int, int]:
    found = _ADDRESS.fullmatch(address)
    if not found:
        raise ValueError(address)
    column = 0
    for letter in found[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]), column


def _unescaped(text: str) -> str:
    return tidy(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), text))
