"""Streams the XML parts of a zipped workbook, within limits."""

import zipfile
from collections.abc import Callable
from urllib.parse import unquote
from xml.parsers import expat

from normcheck.files.parsed import unreadable
from normcheck.files.sheets import MAX_CELLS, TOO_MANY_CELLS
from normcheck.text import Text

MAX_UNPACKED_MEGABYTES = 200
_MOST_ELEMENTS = 5 * MAX_CELLS
_DEEPEST = 100
TOO_LARGE = Text(
    f"the workbook unpacks to more than {MAX_UNPACKED_MEGABYTES} MB",
    f"книга в распакованном виде больше {MAX_UNPACKED_MEGABYTES} МБ",
)

Attributes = dict[str, str]
Visitor = Callable[[str, Attributes, str, str], None]
"""Takes each element as it ends: its name, attributes and last text, and its parent's name."""


class Package:
    """Damage shows as any exception, which the caller words."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        # zipfile reads no further than the declared size, so a false one gains nothing.
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MEGABYTES * 2**20:
            raise unreadable(file, None, TOO_LARGE)
        self.file, self._archive = file, archive
        self._unread = {_folded(part.filename): part for part in archive.infolist()}
        self._elements = self._cells = 0

    def __contains__(self, part: str) -> bool:
        return _folded(part) in self._unread

    def count_cells(self, count: int) -> None:
        self._cells += count
        if self._cells > MAX_CELLS:
            raise unreadable(self.file, None, TOO_MANY_CELLS)

    def scan(self, part: str, visit: Visitor, enter: Visitor | None = None) -> None:
        """`enter` takes each element as it starts, with the text before it. A part is read only once."""
        parents: list[tuple[str, Attributes]] = [("", {})]
        texts: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            self._elements += 1
            if self._elements > _MOST_ELEMENTS or len(parents) > _DEEPEST:
                raise unreadable(self.file, None, TOO_MANY_CELLS)
            parents.append((name.rpartition(":")[2], attributes))
            if enter:
                enter(*parents[-1], "".join(texts), parents[-2][0])
            texts.clear()

        def end(_name: str) -> None:
            visit(*parents.pop(), "".join(texts), parents[-1][0])
            texts.clear()

        def refuse_entities(*_declaration: object) -> None:
            raise ValueError("a document type may declare entities")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, refuse_entities
        with self._archive.open(self._unread.pop(_folded(part))) as stream:
            while chunk := stream.read(2**20):
                parser.Parse(chunk)
        parser.Parse(b"", True)


def position(address: str) -> tuple[int, int]:
    """The row and column of `B7`; 0 for whichever is left out, as in the range `B:B`."""
    letters = address.rstrip("0123456789")
    if len(letters) > 3 or (letters and not (letters.isascii() and letters.isalpha())):
        raise ValueError(address)
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(address[len(letters) :] or 0), column


def corners(reference: str) -> tuple[int, int, int, int]:
    """The top, left, bottom and right of `B7`, `$B$7:D9` or `B:B`."""
    first, _, last = reference.replace("$", "").partition(":")
    bottom, right = position(last or first)
    return *position(first), bottom or MAX_CELLS, right or MAX_CELLS


def _folded(part: str) -> str:
    """Excel finds a part in any case, and so some programs write one case and refer to another."""
    return unquote(part).replace("\\", "/").lstrip("/").lower()
