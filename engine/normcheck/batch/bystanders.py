"""Knows the files that lie among designs without being designs.

A file with a design's ending is known by its content, never by its name alone. One that is in any doubt
is checked, so the worst that can happen is a needless complaint.
"""

import re
import zipfile
from collections.abc import Mapping
from enum import Enum
from pathlib import Path

from normcheck.bim.reading import IFC_ENDINGS, is_model
from normcheck.errors import InputError
from normcheck.files.reader import read_bytes, read_file, read_sheets
from normcheck.loading.form_reader import has_form
from normcheck.records.review import Review
from normcheck.reports.model import Office
from normcheck.text import Text

DESIGN_SUFFIXES = (".yaml", ".yml", ".json", ".toml", ".xlsx")
SUMMARY_MARK = "Normcheck summary, format 1"
"""In the properties of a summary workbook."""

_HEAD = 16_384
_OUR_JSON = re.compile(rb'[\s\[]*\{\s*("file":\s*"([^"\\]|\\.)*",\s*)?"format":\s*\d+,\s*"verdict":')
_OUR_TABLE_OR_XML = re.compile(rb'file,verdict,name,|<\?xml[^>]*>\s*<testsuites name="normcheck"')
_OUR_NAME = re.compile(r".*\.report(\.outdated|\.new\d*)?\.(txt|html|docx|pdf|bcf)")
_TELLING_KEYS = re.compile(rb'design_sha256|readings|organisation|truss|\bframe\b|"\$schema"')


class Bystander(Enum):
    OUTPUT = Text("Normcheck's own reports", "отчёты самой программы")
    REVIEW = Text("a reviewer's decisions, for --review", "решения эксперта, для ключа --review")
    READINGS = Text("readings from paper, for --readings", "уточнённые величины, для ключа --readings")
    OFFICE = Text("an office's profile, for --office", "реквизиты организации, для ключа --office")
    PACK = Text("an office's rules, for --pack", "правила организации, для ключа --pack")
    TABLE = Text("tables that a design refers to", "таблицы, на которые ссылается проект")
    PART = Text(
        "parts of a building, which are checked with its project",
        "части здания: они проверены в составе его проекта",
    )
    MODEL = Text("bar models, for normcheck solve", "стержневые модели, для normcheck solve")
    NO_FORM = Text(
        "XLS and ODS files in which no design was found", "файлы XLS и ODS, в которых не найден проект"
    )
    BIM = Text("IFC and SAF models, for normcheck import", "модели IFC и SAF, для normcheck import")
    SCHEMA = Text("JSON Schemas", "схемы JSON Schema")
    HIDDEN = Text("hidden and lock files", "скрытые и служебные файлы")
    OTHER = Text(
        f"the ending is none of {' '.join(DESIGN_SUFFIXES)}",
        f"расширение не из списка {' '.join(DESIGN_SUFFIXES)}",
    )


def is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name == "__MACOSX"


def bystander(path: Path, head: bytes | None = None) -> Bystander | None:
    """What a regular file is, if it is not to be checked. `head` spares reading its start again."""
    suffix = path.suffix.lower()
    if suffix in (".xls", ".ods"):
        return None if _holds_a_form(path) else Bystander.NO_FORM
    if suffix == ".xlsx":
        return Bystander.OUTPUT if _is_our_workbook(path) else Bystander.BIM if _is_a_model(path) else None
    if suffix in IFC_ENDINGS:
        return Bystander.BIM
    if suffix in DESIGN_SUFFIXES:
        head = head_of(path) if head is None else head
        if _OUR_JSON.match(head):
            return Bystander.OUTPUT
        return _by_its_keys(path) if _TELLING_KEYS.search(head) else None
    head = head_of(path) if suffix in (".jsonl", ".csv", ".xml") else b""
    is_ours = _OUR_NAME.fullmatch(path.name) or _OUR_JSON.match(head) or _OUR_TABLE_OR_XML.match(head)
    return Bystander.OUTPUT if is_ours else Bystander.OTHER


def head_of(path: Path) -> bytes:
    """The start of the file, with its Latin letters as ASCII whether it is in UTF-8 or UTF-16."""
    try:
        with path.open("rb") as stream:
            return stream.read(_HEAD).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    except OSError:
        return b""


def _by_its_keys(path: Path) -> Bystander | None:
    try:
        data = read_file(path).data
    except InputError:
        return None
    keys = set(data) if isinstance(data, Mapping) else set()
    if keys - {"format"} == {"series", "readings"}:
        return Bystander.READINGS
    if "design_sha256" in keys and keys <= Review.model_fields.keys():
        return Bystander.REVIEW
    if "organisation" in keys and keys <= {"format", *Office.model_fields}:
        return Bystander.OFFICE
    if "series" in keys:
        return None
    if keys >= {"kind", "nodes", "bars"}:
        return Bystander.MODEL
    return Bystander.SCHEMA if keys >= {"$schema", "properties"} else None


def _holds_a_form(path: Path) -> bool:
    """We write no form in these formats, so such a file is more often an estimate or a schedule."""
    try:
        return has_form(read_sheets(read_bytes(path), str(path)))
    except InputError:
        return False


def _is_a_model(path: Path) -> bool:
    try:
        return is_model(read_bytes(path), path.name)
    except InputError:
        return False


def _is_our_workbook(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as book, book.open("docProps/core.xml") as properties:
            return SUMMARY_MARK.encode() in properties.read(_HEAD)
    except Exception:
        # A damaged archive fails in many ways; checking it as a design will say how.
        return False
