"""Finds the data folders, in a wheel or in a checkout."""

from functools import cache
from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent


def data_folder(name: Literal["kb", "rules", "templates", "examples"]) -> Path:
    packaged = _PACKAGE / "data" / name
    return packaged if packaged.is_dir() else _PACKAGE.parents[1] / name


@cache
def example_files() -> dict[str, Path]:
    """The example designs of every series, by file name."""
    found = data_folder("rules").glob("*/examples/*.yaml")
    return {path.name: path for path in sorted(found, key=lambda path: path.name)}


def example_file(name: str) -> Path:
    return example_files()[name]
