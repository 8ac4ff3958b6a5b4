"""Opens a file and picks its reader."""

from pathlib import Path

from normcheck.files.decoding import decode
from normcheck.files.json_reader import read_json
from normcheck.files.parsed import Parsed, unreadable
from normcheck.files.sheets import Sheet
from normcheck.files.signatures import OLD_OFFICE, ZIP, refuse_foreign
from normcheck.files.toml_reader import read_toml
from normcheck.files.yaml_reader import read_yaml
from normcheck.text import Text, same_in_both

MAX_FILE_MEGABYTES = 64
WORKBOOK_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
_READERS = {".json": read_json, ".toml": read_toml}
_TOO_LARGE = Text(f"the file is larger than {MAX_FILE_MEGABYTES} MB", f"файл больше {MAX_FILE_MEGABYTES} МБ")
_OS_CAUSES = {
    FileNotFoundError: Text("no such file", "файл не найден"),
    IsADirectoryError: Text("this is a folder, not a file", "это папка, а не файл"),
    PermissionError: Text("permission denied", "нет прав доступа"),
}


def read_bytes(path: Path) -> bytes:
    limit = MAX_FILE_MEGABYTES * 2**20
    try:
        with path.open("rb") as stream:
            content = stream.read(2**16)
            content += stream.read(limit) if len(content) == 2**16 else b""
    except OSError as error:
        raise unreadable(str(path), None, os_cause(error)) from None
    hold_to_size(content, str(path))
    return content


def hold_to_size(content: bytes, file: str) -> None:
    if len(content) > MAX_FILE_MEGABYTES * 2**20:
        raise unreadable(file, None, _TOO_LARGE)


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, OLD_OFFICE))


def read_sheets(content: bytes, file: str) -> list[Sheet]:
    """Those of a workbook, or the one that a CSV file is."""
    from normcheck.files.csv_reader import read_csv
    from normcheck.files.workbooks import read_workbook

    refuse_foreign(content, file)
    # Programs also give the ending .xls to plain text with tabs.
    if is_workbook(content) or file.lower().endswith((".xlsx", ".xlsm", ".ods")):
        return read_workbook(content, file)
    return [read_csv(decode(content, file), file)]


def parse(content: bytes, file: str) -> Parsed:
    """Read by the file name's ending; anything but .json and .toml is taken for YAML."""
    return _READERS.get(Path(file).suffix.lower(), read_yaml)(decode(content, file), file)


def read_file(path: Path) -> Parsed:
    return parse(read_bytes(path), str(path))


def os_cause(error: OSError) -> Text:
    return _OS_CAUSES.get(type(error), same_in_both(error.strerror or str(error)))
