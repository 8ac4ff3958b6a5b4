"""Reads the YAML of kb/ and rules/. A mistake there is the fault of its author, not of the design."""

from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from normcheck.errors import InputError, Problem, ProductFault
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import read_file
from normcheck.files.validation import causes
from normcheck.text import Text, same_in_both


class DataFault(ProductFault):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return str(InputError(self.problems))


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, populate_by_name=True)


AnyModel = TypeVar("AnyModel", bound=BaseModel)


def read_data(path: Path, model: type[AnyModel]) -> tuple[AnyModel, Parsed]:
    try:
        parsed = read_file(path)
    except InputError as error:
        raise DataFault(error.problems) from None
    try:
        content = model.model_validate(parsed.data)
    except ValidationError as error:
        parsed.problems += [parsed.problem(key, cause) for key, cause in causes(error, model)]
    if parsed.problems:
        raise DataFault(parsed.problems)
    return content, parsed


def data_files(folder: Path, pattern: str = "*") -> list[Path]:
    return sorted(path for ending in ("yaml", "yml") for path in folder.rglob(f"{pattern}.{ending}"))


def fault_at(parsed: Parsed, path: KeyPath, cause: Text | str) -> ProductFault:
    return DataFault([parsed.problem(path, same_in_both(cause) if isinstance(cause, str) else cause)])


def fault_in_file(file: Path, path: KeyPath, cause: Text) -> ProductFault:
    return fault_at(read_file(file), path, cause)


def fault_in_folder(folder: Path, name: str, cause: Text) -> ProductFault:
    """At the clause or table of this name."""
    for file in data_files(folder):
        if isinstance((parsed := read_file(file)).data, dict) and name in parsed.data:
            return fault_at(parsed, (name,), cause)
    return DataFault([Problem(str(folder), None, name, cause)])
