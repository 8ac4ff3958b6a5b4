"""Opens a model: IFC, plain or zipped, or a SAF workbook."""

import io
import re
import sys
import zipfile
import zlib
from importlib.util import find_spec
from pathlib import PurePath
from typing import TYPE_CHECKING

from normcheck.errors import Refusal
from normcheck.files.parsed import unreadable
from normcheck.files.reader import hold_to_size, is_workbook, read_sheets
from normcheck.text import Text

if TYPE_CHECKING:
    from normcheck.bim.model import Model

IFC_ENDINGS = (".ifc", ".ifczip")
MOST_UNPACKED_MEGABYTES = 200
MOST_SECONDS = 120
_STEP = re.compile(rb"[\s\xef\xbb\xbf\xfe\xff]*(/\*.*\*/\s*)?ISO-10303-21", re.DOTALL)
_SAF_NODES = b"structuralpointconnection"
_NOT_INSTALLED = Text(
    'IFC needs an extra: pip install "normcheck[ifc]"',
    'для IFC нужно дополнение: pip install "normcheck[ifc]"',
)
_NOT_A_MODEL = Text(
    "not a model that can be read; export it as IFC (.ifc or .ifczip, not ifcXML) or as a SAF workbook (.xlsx)",
    "такую модель прочитать нельзя; экспортируйте её в IFC (.ifc или .ifczip, не ifcXML) или в книгу SAF (.xlsx)",
)
_EMPTY = Text("the file is empty", "файл пуст")
_BAD_ARCHIVE = Text("the archive is damaged or has a password", "архив повреждён или защищён паролем")
_SEVERAL = Text("the archive holds several models; give one", "в архиве несколько моделей; оставьте одну")
_TOO_LARGE = Text(
    f"the model is larger than {MOST_UNPACKED_MEGABYTES} MB unpacked; export its structure alone",
    f"модель после распаковки больше {MOST_UNPACKED_MEGABYTES} МБ; экспортируйте только несущие конструкции",
)
_TOO_SLOW = Text(
    f"the model was not read in {MOST_SECONDS} s; export its structure alone",
    f"модель не удалось прочитать за {MOST_SECONDS} с; экспортируйте только несущие конструкции",
)
DAMAGED = Text("the IFC file is damaged; export it again", "файл IFC повреждён; экспортируйте модель ещё раз")
_ARCHIVE_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError)


def is_model(content: bytes, name: str) -> bool:
    """Tells a model from a design without reading it."""
    if PurePath(name).suffix.lower() in IFC_ENDINGS or _is_step(content):
        return True
    if not content.startswith(b"PK"):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for part in archive.namelist():
                if part.lower() == "xl/workbook.xml":
                    with archive.open(part) as stream:
                        return _SAF_NODES in stream.read(2**20).lower()
            return bool(_models_in(archive))
    except _ARCHIVE_FAULTS:
        return False


def read_model(content: bytes, file: str) -> "Model":
    hold_to_size(content, file)
    try:
        if step := _step_in(content, file):
            return _read_apart(step)
        if is_workbook(content) and PurePath(file).suffix.lower() not in IFC_ENDINGS:
            from normcheck.bim.saf import read_saf

            return read_saf(read_sheets(content, file), file)
        raise Refusal(_NOT_A_MODEL if content.strip() else _EMPTY)
    except Refusal as refusal:
        raise unreadable(file, None, refusal.cause) from None


def _is_step(content: bytes) -> bool:
    return bool(_STEP.match(content[:4096].replace(b"\0", b"")))


def _models_in(archive: zipfile.ZipFile) -> list[str]:
    return [n for n in archive.namelist() if n.lower().endswith(".ifc") and not n.startswith("__MACOSX")]


def _step_in(content: bytes, file: str) -> bytes | None:
    if not content.startswith(b"PK"):
        return content if _is_step(content) else None
    limit = MOST_UNPACKED_MEGABYTES * 2**20
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if not (names := _models_in(archive)):
                return None
            with archive.open(names[0]) as stream:
                unpacked = stream.read(limit + 1)
    except _ARCHIVE_FAULTS:
        if PurePath(file).suffix.lower() == ".xlsx":
            return None
        raise Refusal(_BAD_ARCHIVE) from None
    if len(names) > 1 or len(unpacked) > limit:
        raise Refusal(_SEVERAL if len(names) > 1 else _TOO_LARGE)
    if not _is_step(unpacked):
        raise Refusal(_NOT_A_MODEL)
    return unpacked


def _read_apart(step: bytes) -> "Model":
    """The parser is native code, which a damaged file can crash or hang; the desk must outlive that."""
    import pickle
    import subprocess

    if find_spec("ifcopenshell") is None:
        raise Refusal(_NOT_INSTALLED)
    # -P keeps the working folder, which may hold a designer's files, off the import path.
    command = [sys.executable, "-P", "-m", "normcheck.bim.ifc.reader"]
    try:
        done = subprocess.run(command, input=step, capture_output=True, timeout=MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise Refusal(_TOO_SLOW) from None
    if done.returncode:
        raise Refusal(_NOT_INSTALLED if b"ImportError" in done.stderr else DAMAGED)
    answer: Model | Text = pickle.loads(done.stdout)
    if isinstance(answer, Text):
        raise Refusal(answer)
    return answer
