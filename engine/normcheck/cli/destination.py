"""Works out from `-o` and `--format` what is written where."""

import os
import sys
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from normcheck.batch.choices import Format
from normcheck.errors import Refusal
from normcheck.text import Text

Choice = TypeVar("Choice", bound=StrEnum)

_NEEDS_FOLDER = Text(
    "several designs give several {format} reports: name a folder with -o, as in -o reports/",
    "для нескольких проектов в формате {format} укажите папку ключом -o, например -o reports/",
)
_NOT_FOR_A_TERMINAL = Text(
    "{format} cannot be shown on a terminal: name a file with -o",
    "формат {format} нельзя вывести на экран: укажите файл ключом -o",
)
_NOT_A_FOLDER = Text("{path}: this is a file, not a folder", "{path}: это файл, а не папка")


@dataclass(frozen=True)
class Destination:
    format: Format
    is_shared: bool
    """Whether all the results go into one file."""
    file: Path | None = None
    folder: Path | None = None
    """For a report each. With neither a file nor a folder, the output is standard output."""


def destination_of(output: str | None, asked: Format | None, is_batch: bool) -> Destination:
    """`is_batch`: a folder or several files were named, however many designs they turn out to hold."""
    path = Path(output) if output else None
    is_folder = bool(output and path and (output.endswith(("/", os.sep)) or path.is_dir()))
    by_name = next((f for f in Format if path and not is_folder and f.suffix == path.suffix.lower()), None)
    format = asked or by_name or Format.TEXT
    if path and is_folder and path.is_file():
        raise Refusal(_NOT_A_FOLDER, path=path)
    keep_off_the_terminal(format, path)
    if format.is_summary:
        return Destination(format, True, path / f"summary{format.suffix}" if path and is_folder else path)
    if is_folder or (is_batch and path and not by_name and not path.exists()):
        return Destination(format, False, folder=path)
    if is_batch and format.is_document:
        raise Refusal(_NEEDS_FOLDER, format=format)
    return Destination(format, is_batch, path)


def by_ending(output: Path | None, default: Choice) -> Choice:
    """The format that the file's ending names, among those of the default's kind."""
    ending = output.suffix.lower() if output else ""
    return next((format for format in type(default) if ending == f".{format}"), default)


def keep_off_the_terminal(format: Format, output: Path | None) -> None:
    if output is None and format.is_binary and sys.stdout.isatty():
        raise Refusal(_NOT_FOR_A_TERMINAL, format=format)
