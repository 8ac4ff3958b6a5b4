"""Knows by their first bytes the files that people send by mistake, and says what to send instead."""

import re

from normcheck.files.parsed import unreadable
from normcheck.text import Text

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

_UNREAD = Text(
    "this is {what}, from which no data can be read; enter them in a form (`normcheck new SERIES`)",
    "это {what}, данные из такого файла не читаются; внесите их в бланк (`normcheck new СЕРИЯ`)",
)
WORD = _UNREAD.format(what=Text("a text document", "текстовый документ"))
ARCHIVE = Text("this is an archive; unpack it first", "это архив; сначала распакуйте его")
LOCKED = Text(
    "the workbook has a password; save it without one", "книга защищена паролем; сохраните её без пароля"
)
DWG = Text(
    "DWG is not read; save the drawing as DXF, and name that in the design",
    "формат DWG не читается; сохраните чертёж в формате DXF и укажите его в проекте",
)
OTHER_WORKBOOK = Text(
    "this kind of workbook is not read; save it as “Excel Workbook (.xlsx)”",
    "книги такого вида не читаются; сохраните её как «Книга Excel (.xlsx)»",
)
_MARKUP = Text(
    "this is a web page or XML; if it holds a table, open it in Excel and save it as “Excel Workbook (.xlsx)”",
    "это веб-страница или XML; если в файле таблица, откройте его в Excel и сохраните как «Книга Excel (.xlsx)»",
)
_KINDS = {
    rb"%PDF-": _UNREAD.format(what=Text("a PDF document", "документ PDF")),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|AT&TFORM": _UNREAD.format(
        what=Text("a picture or a scan", "изображение или скан")
    ),
    rb"\{\\rtf": WORD,
    rb"Rar!\x1a|7z\xbc\xaf|\x1f\x8b": ARCHIVE,
    rb"AC10\d\d\x00": DWG,
    rb"(?:\xef\xbb\xbf)?\s{0,20}<(?i:\?xml|!doctype|html|table|meta)": _MARKUP,
}
_FOREIGN = re.compile(b"|".join(b"(%s)" % start for start in _KINDS))
_DXF = re.compile(rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?: *999\r?\n.*\n){0,9} *0\r?\nSECTION\s")


def refuse_foreign(content: bytes, file: str) -> None:
    if found := _FOREIGN.match(content):
        raise unreadable(file, None, list(_KINDS.values())[(found.lastindex or 1) - 1])


def is_drawing(content: bytes) -> bool:
    return bool(_DXF.match(content))
