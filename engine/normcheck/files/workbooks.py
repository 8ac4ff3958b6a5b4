"""Opens a workbook of any kind, which its content tells rather than its name."""

import io
import zipfile

from normcheck.errors import InputError
from normcheck.files.ods_reader import read_ods
from normcheck.files.packages import MAX_UNPACKED_MEGABYTES, TOO_LARGE, Package
from normcheck.files.parsed import unreadable
from normcheck.files.sheets import Sheet
from normcheck.files.signatures import ARCHIVE, LOCKED, OLD_OFFICE, OTHER_WORKBOOK, WORD
from normcheck.files.xlsx_reader import read_xlsx
from normcheck.text import Text

_DAMAGED = Text(
    "not a workbook, or a damaged one; save it again as “Excel Workbook (.xlsx)”",
    "это не книга Excel или она повреждена; сохраните её заново как «Книга Excel (.xlsx)»",
)
_TELLING_PARTS = {"word/document.xml": WORD, "xl/workbook.bin": OTHER_WORKBOOK, "encrypted-package": LOCKED}


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    read = _read_zipped
    if content.startswith(OLD_OFFICE):
        from normcheck.files.xls_reader import read_xls as read
    try:
        sheets = read(content, file)
    except InputError:
        raise
    except Exception:
        # Damage fails in zipfile, zlib, expat or xlrd, or on any index or number that the file holds.
        raise unreadable(file, None, _DAMAGED) from None
    # One stored string may stand in any number of cells.
    cells = (cell for sheet in sheets for row in sheet.rows.values() for cell in row.values())
    if sum(len(cell) for cell in cells if isinstance(cell, str)) > MAX_UNPACKED_MEGABYTES * 2**20:
        raise unreadable(file, None, TOO_LARGE)
    return sheets


def _read_zipped(content: bytes, file: str) -> list[Sheet]:
    package = Package(zipfile.ZipFile(io.BytesIO(content)), file)
    for part, cause in _TELLING_PARTS.items():
        if part in package:
            raise unreadable(file, None, cause)
    if "content.xml" in package:
        # The kind of an OpenDocument file stands unpacked at its start.
        if b"opendocument.text" in content[:100]:
            raise unreadable(file, None, WORD)
        if _is_encrypted(package):
            raise unreadable(file, None, LOCKED)
        return read_ods(package)
    if "_rels/.rels" not in package and "[Content_Types].xml" not in package:
        raise unreadable(file, None, ARCHIVE)
    return read_xlsx(package)


def _is_encrypted(package: Package) -> bool:
    names: set[str] = set()
    if "META-INF/manifest.xml" in package:
        package.scan("META-INF/manifest.xml", lambda name, *_: names.add(name))
    return "encryption-data" in names
