"""Sorts the files that were chosen together: the design, what it may name, and a reviewer's decisions."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import Any

from normcheck.bim.reading import is_model
from normcheck.errors import InputError, Refusal
from normcheck.files.reader import read_sheets
from normcheck.loading.design import is_a_project
from normcheck.loading.form_reader import has_form
from normcheck.text import Text
from normcheck.web.buildings import project_of
from normcheck.web.uploads import Upload

_TEXTS = (".yaml", ".yml", ".json", ".toml")
_REPORTS = tuple(f".report.{ending}" for ending in ("json", "html", "pdf", "docx"))
_NO_DESIGN = Text(
    "none of these files is a design; for nodes and bars alone, start a new design and press “From a file…”",
    "среди этих файлов нет проекта; если есть только узлы и стержни, создайте новый проект и нажмите «Из файла…»",
)
_SEVERAL = Text("choose one of these at a time: {names}", "выберите один из этих файлов: {names}")
_ONE_NAME = Text("two of the files are named “{name}”", "два файла называются «{name}»")


@dataclass(frozen=True)
class Chosen:
    design: Upload | None
    """With the other files beside it."""
    review: Upload | None
    model: Upload | None = None
    """A BIM or calculation model that came without a design."""


def sorted_out(files: list[Upload]) -> Chosen:
    names = [file.name for file in files]
    if repeated := next((name for name in names if names.count(name) > 1), None):
        raise Refusal(_ONE_NAME, name=repeated)
    # The desk's own archive holds the reports too.
    files = [file for file in files if len(files) == 1 or not file.name.endswith(_REPORTS)]
    reviews = [file for file in files if _is_review(file)]
    rest = [file for file in files if file not in reviews]
    if reviews and not rest:
        return Chosen(None, _sole(reviews))
    if len(rest) == 1 and is_model(rest[0].content, rest[0].name):
        return Chosen(None, None, rest[0])
    # A lone file is taken for a design, so that its reader says what is wrong with it.
    is_lone = len(rest) == 1 and not rest[0].name.lower().endswith(".dxf")
    designs = rest if is_lone else [file for file in rest if _is_design(file)]
    if not designs:
        raise Refusal(_NO_DESIGN)
    design = _sole([file for file in designs if is_project(file)])
    if design is None and len(designs) > 1:
        return Chosen(project_of(designs, {file.name: file.content for file in rest}), _sole(reviews))
    design = design or designs[0]
    beside = {file.name: file.content for file in rest if file is not design}
    return Chosen(replace(design, beside=beside), _sole(reviews))


def is_project(file: Upload) -> bool:
    return is_a_project(_keys_of(file))


def _keys_of(file: Upload) -> Mapping[str, Any]:
    """Of a text file that holds a mapping; else none."""
    try:
        data = file.parsed().data
    except InputError:
        return {}
    return data if isinstance(data, Mapping) else {}


def _sole(files: list[Upload]) -> Upload | None:
    if len(files) > 1:
        raise Refusal(_SEVERAL, names=", ".join(file.name for file in files))
    return files[0] if files else None


def _is_review(file: Upload) -> bool:
    keys = _keys_of(file)
    return "design_sha256" in keys and "series" not in keys


def _is_design(file: Upload) -> bool:
    if PurePosixPath(file.name).suffix.lower() in _TEXTS:
        return True
    try:
        return has_form(read_sheets(file.content, file.name))
    except InputError:
        return False
